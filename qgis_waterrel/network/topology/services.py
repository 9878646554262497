"""Service pipes. They take water from a main to a consumer: their breaks shut no main, and they close no loop."""

from __future__ import annotations

import numpy as np

from qgis_waterrel.core.arrays import components
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import WARNING
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.network.topology.groups import mask_of
from qgis_waterrel.network.topology.mesh import Mesh
from qgis_waterrel.network.topology.options import BuildOptions


def service_rows(pipes: Layer, options: BuildOptions) -> np.ndarray:
    """Which features are services: those that the condition marks, and all of the layer of services."""
    return pipes.selected(options.service_pipes, False) | pipes.added


def tap_arms(mesh: Mesh, is_service: np.ndarray, is_main: np.ndarray) -> np.ndarray:
    """The arms of services that stand on a main. Both masks are of links."""
    on_main = mask_of(mesh.nodes, mesh.arm_node[np.tile(is_main, 2)])
    return np.flatnonzero(np.tile(is_service, 2) & on_main[mesh.arm_node])


def without_service_loops(mesh: Mesh, is_service: np.ndarray, pipes: Layer) -> Mesh:
    """The mesh with a service taken off its second main, wherever it would pass for a ring between the two."""
    taps = tap_arms(mesh, is_service, ~is_service)
    if not len(taps):
        return mesh
    apart = mesh.detached(taps, np.arange(len(taps)))
    part = components(apart.nodes, apart.a, apart.b)
    service, main = part[apart.arm_node[taps]], part[mesh.arm_node[taps]]
    several = np.flatnonzero(np.bincount(service)[service] > 1)
    joined_to: dict[int, int] = {}

    def root(each: int) -> int:
        while each in joined_to:
            each = joined_to[each]
        return each

    loops = []
    for tap in several[np.lexsort(mesh.node_xy[mesh.arm_node[taps[several]]].round(6).T[::-1])].tolist():
        one, other = root(int(service[tap])), root(int(main[tap]))
        if one == other:
            loops.append(tap)
        else:
            joined_to[one] = other
    arms = taps[loops]
    text = tr("This service meets the mains twice. It was disconnected here, so that it closes no loop. Is it a main?")
    pipes.report("service_loop", WARNING, text, mesh.row[arms % mesh.links], mesh.node_xy[mesh.arm_node[arms]])
    return mesh.detached(arms, np.arange(len(arms)))
