"""Run the benchmarks, each in a process of its own, and print their table. Name some to run only those."""

from __future__ import annotations

import argparse
import json
import resource
import sys
from dataclasses import asdict, replace
from importlib import import_module

from benchmarks.measure import DATA, Row, run_process

# Each one's function, and whether it needs the public data
BENCHMARKS = {
    "supply": ("engine.supply", True),
    "segments": ("engine.segments", True),
    "polynomials": ("engine.polynomials", True),
    "montreux": ("city.montreux", True),
    "rwanda": ("city.rwanda", True),
    "towns": ("city.towns", False),
    "grids": ("city.grids", False),
    "mains": ("meshes.behind_mains", False),
    "meshes": ("meshes.few_sources_or_valves", False),
    "million-supply": ("meshes.million", False),
    "million": ("city.million", False),
    "pressure": ("pressure.speed", True),
    "pressure-field": ("pressure.field_models", True),
    "pressure-steps": ("pressure.short_steps", True),
    "pressure-release": ("pressure.beside_release", True),
    "pressure-exhaustive": ("pressure.exhaustive", True),
    "pressure-wntr": ("pressure.wntr", True),
    "pressure-large": ("pressure.large", True),
    "pressure-reference": ("pressure.reference", True),
    "outages": ("outages.rows", False),
    "blackout": ("blackout.speed", True),
    "blackout-epanet": ("blackout.agreement", True),
    "cancel": ("responsiveness.cancel", False),
    "desktop": ("responsiveness.desktop", False),
    "startup": ("responsiveness.startup", False),
    "decisions": ("decisions.rows", True),
}
_WITH_PEERS = {"segments", "polynomials", "pressure-wntr"}


def measure_here(name: str) -> None:
    module, function = BENCHMARKS[name][0].split(".")
    for row in getattr(import_module(f"benchmarks.{module}"), function)():
        own_peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(json.dumps(asdict(replace(row, met=bool(row.met), peak_mb=row.peak_mb or own_peak_mb))), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--here", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.here:
        return measure_here(arguments.here)
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    names = arguments.names or list(BENCHMARKS)
    if not DATA.is_dir():
        print(f"No public data at {DATA} (set WATERREL_DATA), so only generated networks are run.", file=sys.stderr)
        names = [name for name in names if not BENCHMARKS[name][1]]
    if _WITH_PEERS & set(names):
        import_module("benchmarks.engine").install_peers()
    print("| Work | Measured | Peak memory | Limit | Within it |\n|---|---|---|---|---|", flush=True)
    for name in names:
        for line in run_process([sys.executable, "-m", "benchmarks.run", "--here", name]).output.splitlines():
            row = Row(**json.loads(line))
            met = "yes" if row.met else "**no**"
            print(f"| {row.work} | {row.measured} | {row.peak_mb:,.0f} MB | {row.target} | {met} |", flush=True)
    return None


if __name__ == "__main__":
    main()
