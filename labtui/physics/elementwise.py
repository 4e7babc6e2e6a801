"""One spelling of each formula for floats and arrays. Floats never import numpy, which is slow to start."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from labtui.physics.checks import Values


def _interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    x = min(max(x, xs[0]), xs[-1])
    right = min(bisect_right(xs, x), len(xs) - 1)
    return ys[right - 1] + (ys[right] - ys[right - 1]) * (x - xs[right - 1]) / (xs[right] - xs[right - 1])


_FOR_FLOATS = SimpleNamespace(
    log=lambda x: math.log(x) if x > 0 else math.nan,
    log10=lambda x: math.log10(x) if x > 0 else math.nan,
    log1p=lambda x: math.log1p(x) if x > -1 else math.nan,
    exp=math.exp,
    maximum=max,
    where=lambda condition, then, otherwise: then if condition else otherwise,
    any=bool,
    interp=_interpolate,
)


def functions_for(*values: Values) -> Any:
    """numpy if any of the values is an array, or else its stand-in for floats."""
    for value in values:
        if not (value is None or isinstance(value, float | int)):
            import numpy

            return numpy
    return _FOR_FLOATS


def from_root(inverse_root: Values) -> Values:
    """λ from 1/√λ; NaN where a formula has left its domain and gives no positive root."""
    return functions_for(inverse_root).where(inverse_root > 0, inverse_root, math.nan) ** -2
