"""The reliability of water supply networks, from a utility's own pipe layers.

The names in `__all__` are the public API; everything else is private. They are imported on first use, so that QGIS
starts without loading numpy or pandas.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_MODULES = {
    "assessment": ("assess", "assess_network", "AssessOptions", "Assessment", "assess_inp"),
    "checks.doubts": ("check_data", "DataCheck", "Doubt"),
    "network.build": ("build_network", "BuildOptions", "BuiltNetwork"),
    "network.epanet": ("import_inp",),
    "network.model": ("to_networkx",),
    "files": ("read_layer", "write_geopackage"),
    "rates.assign": ("failure_rates", "RateOptions", "RatedPipes"),
    "reliability.segments": ("valve_segments", "Segmented"),
    "reliability.availability": ("availability", "Availability"),
    "reliability.engine.budget": ("Budget",),
    "reliability.indices": ("Indices",),
    "reliability.opening": ("solve_network",),
    "reliability.solved": ("SolvedNetwork",),
    "reliability.likely": ("likely_range", "LikelyRange"),
    "hydraulic_model.export": ("export_inp", "ExportedModel"),
    "hydraulic_model.options": ("ModelOptions",),
    "pressure.options": ("PressureOptions",),
    "pressure.availability": ("pressure_availability", "PressureAvailability"),
    "pressure.package": ("MissingPackageError",),
    "outages.options": ("OutageOptions",),
    "outages.study": ("add_outages", "Outages"),
    "outages.draft": ("draft_events",),
    "zones.assign": ("supply_zones", "ZoneOptions", "Zoned"),
    "zones.polynomials": ("zone_polynomials", "PolynomialOptions", "ZonePolynomials"),
    "evidence.records.fit": ("fit_rates", "FittedRates"),
    "evidence.records.options": ("FitOptions", "RecordOptions"),
    "evidence.records.forecast": ("Forecast",),
    "evidence.distributions.fit": ("fit_distribution", "Distributions"),
    "evidence.simulation.simulate": ("simulate", "SimulationOptions", "Simulation"),
    "evidence.simulation.options": ("TimeLaw",),
    "planning.shutoff": ("shut_off", "ShutOff"),
    "planning.criticality": ("criticality", "Criticality"),
    "planning.options": ("CriticalityOptions", "ReinforceOptions", "CrewOptions", "SearchOptions", "ShutOffOptions"),
    "planning.reinforce.plan": ("reinforce", "Reinforcement"),
    "planning.blame": ("blame", "Blame"),
    "planning.crews": ("crews_for_network", "crews_for_devices", "CrewSizing"),
    "planning.search": ("search_order", "SearchOrder"),
    "report.assessment": ("assessment_report",),
    "report": ("CompareOptions",),
    "report.comparison": ("compare", "Comparison"),
    "report.doubts": ("data_check_report",),
    "sample": ("sample_town", "SampleTown"),
    "setup.model": ("Setup",),
    "setup.storage": ("read_setup", "write_setup"),
    "setup.guess": ("Guess",),
    "cli.setups": ("guess_setup", "assess_setup"),
    "checks.answers": ("Answer",),
    "core.progress": ("Progress",),
    "core.language": ("set_language",),
    "core.errors": ("WaterRelError", "InputError", "LimitError", "CancelledError"),
}
_PUBLIC = {name: module for module, names in _MODULES.items() for name in names}

__all__ = list(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_PUBLIC[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def classFactory(iface: Any) -> Any:
    """QGIS's entry to the plugin."""
    return import_module(f"{__name__}.algorithms.plugin").WaterRelPlugin(iface)
