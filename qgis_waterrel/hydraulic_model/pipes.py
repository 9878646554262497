"""Each link's bore, and its Hazen-Williams roughness by material and age."""

from __future__ import annotations

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.hydraulic_model.layout import Layout, MissingDataError
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.inputs import material_names as names
from qgis_waterrel.inputs.values import read_amounts
from qgis_waterrel.rates.attributes import Attributes, read_attributes

# C by years in the ground, from The Engineering ToolBox, "Hazen-Williams Coefficients"; of a range, its middle.
# That table dates only cast iron. Steel and concrete go from its best to its worst figure in the same 40 years, and
# galvanised steel ages in proportion to cast iron.
OLD_YEARS = 40
ROUGHNESS: dict[str, dict[int, float]] = {
    names.CAST_IRON: {0: 130, 10: 110, 20: 95, 30: 83, OLD_YEARS: 74},
    names.GALVANISED: {0: 120, 10: 102, 20: 88, 30: 77, OLD_YEARS: 68},
    names.STEEL: {0: 145, OLD_YEARS: 100},
    names.CONCRETE: {0: 140, OLD_YEARS: 105},
    names.DUCTILE_IRON: {0: 130},
    **{material: {0: 135} for material in (names.STAINLESS, names.COPPER, names.LEAD)},
    **{each: {0: 140} for each in (names.ASBESTOS_CEMENT, names.POLYETHYLENE, names.POLYPROPYLENE, names.PLASTIC)},
    **{material: {0: 150} for material in (names.PVC, names.ORIENTED_PVC, names.GRP)},
}
_ROUGHEST, _SMOOTHEST = 20.0, 200.0  # a value outside these is of another formula
_NARROWEST_MM = 5.0


def read_pipes(
    layout: Layout, options: ModelOptions, notes: Notes, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Each link's diameter in millimetres, and its C."""
    attributes = read_attributes(
        layout.links,
        material_field=options.material_field,
        diameter_field=options.diameter_field,
        diameter_unit=options.diameter_unit,
        year_field=options.year_field,
        progress=progress,
    )
    is_pipe = layout.modelled & (layout.network.link_kind == kinds.PIPE)
    diameter = _diameters(layout, attributes.diameters.values, is_pipe, notes)
    return diameter, _roughness(layout, attributes, is_pipe, options, notes)


def _diameters(layout: Layout, given: np.ndarray, is_pipe: np.ndarray, notes: Notes) -> np.ndarray:
    """A pipe with none is as narrow as the narrowest near it. What is no pipe must not throttle: it is the widest."""
    known = given >= _NARROWEST_MM
    if not (known & layout.modelled).any():
        text = tr("Diameters: layer '{layer}' has none. Choose the diameter field and its unit.")
        raise MissingDataError(text.format(layer=layer_name(layout.links, "LINKS")))
    ends = np.stack([layout.start, layout.end])
    narrowest, widest = np.full(layout.size, np.inf), np.zeros(layout.size)
    for side in ends:
        np.minimum.at(narrowest, side[known], given[known])
        np.maximum.at(widest, side[known], given[known])
    metres, nearest = layout.nearest(np.flatnonzero(widest), np.ones(len(given), bool))
    # Where both ends meet a known pipe they are equally near, and both count.
    counts = (metres[ends] == metres[ends].min(axis=0)) & (nearest[ends] >= 0)
    guess = np.where(
        is_pipe,
        np.where(counts, narrowest[nearest[ends]], np.inf).min(axis=0),
        np.where(counts, widest[nearest[ends]], 0).max(axis=0),
    )
    guess = np.where(counts.any(axis=0), guess, np.median(given[known]))
    text = tr("Pipes with no diameter, which the model takes from the narrowest pipe nearby. Fill it in: {ids}.")
    notes.about("assumed_diameter", WARNING, text, layout.links, is_pipe & ~known, layout.length_m[is_pipe & ~known])
    return np.where(known, given, guess)


def _roughness(
    layout: Layout, attributes: Attributes, is_pipe: np.ndarray, options: ModelOptions, notes: Notes
) -> np.ndarray:
    own = np.full(len(is_pipe), np.nan)
    if options.roughness_field:
        own = read_amounts(
            layout.links, options.roughness_field, "LINKS", least=_ROUGHEST, most=_SMOOTHEST, needed=is_pipe
        )
    age = options.roughness_year - attributes.years.values.astype(float)
    table, undated = np.full(len(own), np.nan), np.zeros(len(own), bool)
    for material, by_age in ROUGHNESS.items():
        rows = attributes.materials.values == material
        table[rows] = np.interp(np.nan_to_num(age[rows], nan=OLD_YEARS), list(by_age), list(by_age.values()))
        undated |= rows & np.isnan(age) & (len(by_age) > 1)

    def km(rows: np.ndarray) -> str:
        return fixed(layout.length_m[rows & is_pipe].sum() / METRES_PER_KM, 1)

    has_own, listed = ~np.isnan(own), ~np.isnan(table)
    text = tr(
        "Roughness (Hazen-Williams C): {own} km from the field, {table} km from the built-in table by material and "
        "age in {year}, of which {undated} km have no year and count as old, and {rest} km at {constant}. Diameters "
        "are taken as internal, which overstates the capacity of plastic pipes that are named by their outside.",
        year=options.roughness_year,
        own=km(has_own),
        table=km(listed & ~has_own),
        undated=km(undated & ~has_own),
        rest=km(~listed & ~has_own),
        constant=number(options.roughness),
    )
    notes.add("assumed_roughness", INFO, text)
    return np.where(has_own, own, np.where(listed, table, options.roughness))
