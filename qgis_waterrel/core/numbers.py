"""Numbers as a reader expects them: few digits, no exponent, and the separators of the language in use."""

from __future__ import annotations

import math
from numbers import Integral
from typing import Any

from qgis_waterrel.core.language import local_digits

MISSING = "–"
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number(value: Any, digits: int = 3) -> str:
    """`value` to so many significant digits, but with its whole part in full."""
    if not _is_known(value):
        return MISSING
    if value == 0:
        return "0"
    power = math.floor(math.log10(abs(value)))
    if not -6 <= power < 15:
        return scientific(value, digits)
    if isinstance(value, Integral):
        return _local(f"{int(value):,}")
    text = f"{value:,.{max(digits - 1 - power, 0)}f}"
    return _local(text.rstrip("0").rstrip(".") if "." in text else text)


def scientific(value: Any, digits: int = 3) -> str:
    """`value`, which is not 0, times a power of ten. Whole numbers are divided as such, since they outgrow a float."""
    power = math.floor(math.log10(abs(value)))
    mantissa = int(value) / 10**power if isinstance(value, Integral) else value / 10.0**power
    if abs(round(mantissa, digits - 1)) >= 10:
        mantissa, power = mantissa / 10, power + 1
    return f"{number(mantissa, digits)}\u00a0×\u00a010{superscript(power)}"


def fixed(value: Any, decimals: int) -> str:
    """`value` with exactly so many decimals."""
    return _local(f"{value:,.{decimals}f}") if _is_known(value) else MISSING


def brief(value: Any) -> str:
    """A result as a report gives it: whole from 10 up, and with one decimal below. The rates justify no more."""
    if not _is_known(value):
        return MISSING
    return fixed(value, 0) if abs(value) >= 9.95 else at_least(value, 1)


def as_brief(value: float) -> float:
    """The number that `brief` shows."""
    return round(value, 0 if abs(value) >= 9.95 else 1)


def at_least(value: Any, decimals: int) -> str:
    """As `fixed`, but what is not nothing never reads as 0."""
    if not _is_known(value) or round(value, decimals):
        return fixed(value, decimals)
    return "0" if abs(value) < 1e-9 else f"<{fixed(10.0**-decimals, decimals)}"


def brief_change(value: Any) -> str:
    """A change as `brief` gives it, with its sign."""
    return signed(value, 0 if _is_known(value) and abs(value) >= 9.95 else 1)


def brief_percent(share: Any) -> str:
    """A share of 1 as `brief` gives it. What is short of the whole is never rounded up to 100%."""
    if not _is_known(share):
        return MISSING
    return ">99%" if 0.995 <= share < 1 - 1e-9 else f"{brief(100.0 * share)}%"


def percent(share: Any, digits: int = 2) -> str:
    """A share of 1 as a percentage. What is short of the whole is never rounded up to 100%."""
    if not _is_known(share):
        return MISSING
    if 0.99 < share < 1:
        digits = max(digits, min(3 - math.floor(math.log10(100 * (1 - share))), 12))
    return f"{number(100.0 * share, digits)}%"


def signed(value: Any, decimals: int = 1) -> str:
    """A change, with its plus sign."""
    if not _is_known(value):
        return MISSING
    return "0" if round(value, decimals) == 0 else ("+" if value > 0 else "") + fixed(value, decimals)


def superscript(power: int) -> str:
    """A power in raised digits."""
    return str(power).translate(_SUPERSCRIPTS)


def _is_known(value: Any) -> bool:
    return isinstance(value, Integral) or (hasattr(value, "__float__") and math.isfinite(value))


def _local(text: str) -> str:
    return local_digits(text).replace("-", "−")
