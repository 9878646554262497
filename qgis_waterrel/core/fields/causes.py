"""The causes of outage that can be counted besides isolation by pipe breaks, each with the fields that hold it."""

from __future__ import annotations

from dataclasses import dataclass

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable


@dataclass(frozen=True)
class CauseKind:
    """What is known about a cause before it is counted. `name` is stored, and `label` is shown.

    minutes, frequency: the fields for what it adds to each link and node.
    lost: for a cause that comes with the repair of a break, the field for the customers that it adds to that repair.
    fields: further results, which leave the layers with it.
    inputs: fields that it depends on, besides those that supply depends on.
    recount: "module:function" that counts it in a changed network. The function takes the `SolvedNetwork`, the cause's
    settings and a `Progress`, and gives a `Cause`, or None if it can't.
    """

    name: str
    label: str
    minutes: str
    frequency: str
    lost: str | None = None
    fields: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    recount: str = ""

    @property
    def title(self) -> str:
        """The label in the user's language."""
        return tr(self.label)

    @property
    def totals(self) -> tuple[str, ...]:
        """The fields from which its totals are read back."""
        return (self.minutes, self.frequency, *([self.lost] if self.lost else []))


CAUSES: dict[str, CauseKind] = {}


def define_cause(kind: CauseKind) -> CauseKind:
    """Register a cause. Indices, layers, maps, reports and rankings then know it."""
    if kind.name in CAUSES:
        raise ValueError(f"the cause {kind.name} is taken")
    CAUSES[kind.name] = kind
    return kind


PRESSURE = define_cause(
    CauseKind(
        "pressure",
        translatable("Insufficient pressure"),
        res.ADDED_MINUTES,
        res.ADDED_FREQUENCY,
        res.ADDED_LOST,
        fields=prs.STUDIED,
        inputs=(net.DIAMETER,),
    )
)
