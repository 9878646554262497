"""Questions about sources that no filter answers: too many to be real, and disused ones in further layers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from qgis_waterrel.checks.suggestion import Doubt, counted, features_of
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs import vocabulary as says
from qgis_waterrel.inputs.coded_fields import coded_fields
from qgis_waterrel.inputs.field_names import plain_name
from qgis_waterrel.network.build import Draft

_FEWEST_TO_JUDGE = 10
_LEAST_M_A_SOURCE = 1000.0  # hydrants stand a few hundred metres apart; even spring-fed schemes have km for each
_LEAST_PIPES_A_SOURCE = 4


def too_many(count: int, draft: Draft) -> bool:
    """Whether so many sources would be one for every few pipes."""
    pipes = len(draft.drawing.lines.row)
    dense = count * _LEAST_M_A_SOURCE > draft.length_m.sum() or count * _LEAST_PIPES_A_SOURCE > pipes
    return count >= _FEWEST_TO_JUDGE and dense


def source_doubts(draft: Draft, filtered: np.ndarray, progress: Progress) -> Iterator[Doubt]:
    """`filtered` marks the sources that another question offers to leave out."""
    layer = draft.layers.sources
    attached = np.unique(draft.network.source_row)
    attached = attached[~filtered[attached]]
    starts = np.cumsum([0, *map(len, layer.parts)])
    for part, start, end in zip(layer.parts, starts, starts[1:]):
        rows = attached[(attached >= start) & (attached < end)]
        if not len(rows):
            continue
        name = layer.reporter.names[start]
        if too_many(len(rows), draft) or (len(rows) > 2 and says.FITTINGS.in_value(plain_name(name), "")):
            finding = tr(
                "Layer '{layer}' gives a source for every {length} km of pipe, which makes supply look much safer than "
                "it may be. Choose only the wells, intakes, plants and tanks.",
                layer=name,
                length=number(draft.length_m.sum() / len(rows) / METRES_PER_KM, 2),
            )
            question = tr("Are these {count} sources really hydrants, junctions or fittings?", count=number(len(rows)))
            yield Doubt(finding, key=f"too_many_sources:{name}", question=question, **features_of(layer, rows))
        elif part is not layer.parts[0]:
            for field in coded_fields(part, progress):
                marked = field.rows_saying(says.SOURCE_OUT_OF_USE) | field.rows_saying(says.FITTINGS)
                if len(idle := rows[marked[rows - start]]):
                    yield Doubt(
                        tr(
                            "Field '{field}' says so. All the features of a further source layer count, so set a "
                            "filter on layer '{layer}' itself.",
                            field=field.name,
                            layer=name,
                        ),
                        key=f"idle_sources:{name}:{field.name}",
                        question=counted(len(idle), *_SUPPLY_NOTHING),
                        **features_of(layer, idle),
                    )


_SUPPLY_NOTHING = (
    translatable("Is this source out of use, or only a fitting?"),
    translatable("Are these {count} sources out of use, or only fittings?"),
)
