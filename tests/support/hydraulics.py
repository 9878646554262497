"""Small EPANET models, and studies of them."""

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.pressure.availability import pressure_availability
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.reliability.opening import open_network

RATE, HOURS = 0.5, 8.0


def minutes_down(length_m, hours=HOURS):
    """The minutes a year for which so much pipe is under repair."""
    downtime = RATE * length_m / 1000 * hours / 8760
    return downtime / (1 + downtime) * 525600


def model_file(folder, name="model.inp", units="LPS", **sections):
    """Each section is given as its lines, parted by "|"."""
    sections["options"] = f"UNITS {units} | {sections.get('options', '')}"
    text = "".join(f"[{key.upper()}]\n" + lines.replace("|", "\n") + "\n" for key, lines in sections.items())
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def rated_layers(path, hours=HOURS, **options):
    built = import_inp(path, progress=Progress().muted(), **options)
    return built.links.assign(wr_rate=RATE, wr_mttr_h=hours), built.nodes


def network_of(path, **options):
    return open_network(*rated_layers(path, **options), need_rates=True)


class Studied:
    """`links` and `nodes` are indexed by id, and `warnings` holds the log's."""

    def __init__(self, path, layers=None, **options):
        self.warnings = []
        self.result = pressure_availability(
            *(layers or rated_layers(path)),
            path,
            options=PressureOptions(**{"workers": 1, **options}),
            progress=Progress(warn=self.warnings.append),
        )
        self.links, self.nodes = (frame.set_index("wr_id") for frame in (self.result.links, self.result.nodes))
        self.study, self.problems = self.result.study, self.result.problems


def ring(folder, thin_mm=25, **changes):
    """A source at 40 m feeds 10 l/s at A by a 1 km main, and by a thin way round through B."""
    sections = {
        "junctions": "A 0 10 | B 0 0",
        "reservoirs": "R 40",
        "pipes": f"main R A 1000 200 130 | up R B 500 200 130 | round B A 500 {thin_mm} 130",
    }
    return model_file(folder, **{**sections, **changes})


def hill(folder, **changes):
    """10 l/s at A, from a source behind a check valve and from a full tank that holds 180 m³: 5 hours of it."""
    sections = {
        "junctions": "A 0 10 | B 0 0",
        "reservoirs": "R 60",
        "tanks": "T 40 2 0 2 10.704745 0",
        "pipes": "feed R B 1000 200 130 0 CV | main B A 1000 200 130 | riser A T 100 200 130",
    }
    return model_file(folder, **{**sections, **changes})


def town(folder, rng, blocks=7, tank=True):
    """Streets round a ring main, with a pumped source, a tank on the far hill, a check valve and some dead ends."""
    junctions, pipes = [], []
    for x in range(blocks):
        for y in range(blocks):
            junctions.append(f"n{x}_{y} {2 * (x + y) + rng.uniform(0, 4):.2f} {rng.uniform(0.2, 1.2):.2f} day")
            for name, u, v, edge in ((f"e{x}_{y}", x + 1, y, y), (f"s{x}_{y}", x, y + 1, x)):
                if max(u, v) < blocks:
                    size = 125 if edge in (0, blocks - 1) else rng.choice([40, 50, 65, 80])
                    one_way = "0 CV" if name == "e2_3" else ""
                    pipes.append(f"{name} n{x}_{y} n{u}_{v} {rng.uniform(150, 300):.0f} {size} 110 {one_way}")
            if rng.random() < 0.2:
                junctions.append(f"d{x}_{y} {2 * (x + y) + 8} 0.3 day")
                pipes.append(f"lane{x}_{y} n{x}_{y} d{x}_{y} 120 50 110")
    far, day = f"n{blocks - 1}_{blocks - 1}", "day 0.4 0.5 1.3 1.2 1.0 1.1 1.5 1.0"
    if not tank:  # a factory that draws at night, by a wide pipe and a thin one
        pipes += ["rising R n0_0 400 250 120", "works n0_0 F 300 200 120", "old n1_0 F 300 32 120"]
        return model_file(
            folder,
            junctions=" | ".join([*junctions, "F 0 8 night"]),
            reservoirs=f"R {4 * blocks + 32}",
            pipes=" | ".join(pipes),
            patterns=f"{day} | night 1 0 0 0 0 0 0 0",
            times="PATTERN TIMESTEP 3:00",
        )
    return model_file(
        folder,
        junctions=" | ".join([*junctions, "out 0 0"]),
        reservoirs="R 0",
        tanks=f"T {4 * blocks + 24} 3 0 4 14 0",
        pipes=" | ".join([*pipes, "rising out n0_0 400 200 120", f"riser {far} T 200 200 120"]),
        pumps="pump R out HEAD lift",
        curves=f"lift 45 {4 * blocks + 55}",
        patterns=day,
        times="PATTERN TIMESTEP 3:00",
        controls="LINK pump CLOSED IF NODE T ABOVE 3.9 | LINK pump OPEN IF NODE T BELOW 3",
    )
