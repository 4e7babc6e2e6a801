"""From what an instrument shows to what it measures, and back. All in SI."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import TypeAlias

from labtui.bench.units import Unit

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Table:
    """Straight lines between calibrated marks. Nothing is known outside them, save that `shut` means none."""

    unit: Unit
    marks: tuple[float, ...]
    values: tuple[float, ...]
    shut: float | None = None

    def forward(self, shown: float) -> tuple[float, float] | None:
        """The value and its slope, or None outside the calibration."""
        if self.shut is not None and math.isclose(shown, self.shut, abs_tol=1e-15):
            return 0.0, 0.0
        slack = _ROUNDING * (self.marks[-1] - self.marks[0])
        if not self.marks[0] - slack <= shown <= self.marks[-1] + slack:
            return None
        return _along(shown, self.marks, self.values)

    def inverse(self, value: float) -> float:
        if self.shut is not None and value == 0:
            return self.shut
        order = 1 if self.values[0] < self.values[-1] else -1
        return _along(value, self.values[::order], self.marks[::order])[0]


def _along(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> tuple[float, float]:
    right = min(max(bisect_right(xs, x), 1), len(xs) - 1)
    slope = (ys[right] - ys[right - 1]) / (xs[right] - xs[right - 1])
    return ys[right - 1] + slope * (x - xs[right - 1]), slope


@dataclass(frozen=True)
class Line:
    unit: Unit
    slope: float
    intercept: float

    def forward(self, shown: float) -> tuple[float, float] | None:
        return self.slope * shown + self.intercept, self.slope

    def inverse(self, value: float) -> float:
        return (value - self.intercept) / self.slope


@dataclass(frozen=True)
class PowerLaw:
    unit: Unit
    factor: float
    exponent: float

    def forward(self, shown: float) -> tuple[float, float] | None:
        if shown <= 0:
            return None if shown < 0 else (0.0, 0.0)
        value = self.factor * math.pow(shown, self.exponent)
        return value, self.exponent * value / shown

    def inverse(self, value: float) -> float:
        return math.pow(max(value, 0) / self.factor, 1 / self.exponent)


Calibration: TypeAlias = Table | Line | PowerLaw
