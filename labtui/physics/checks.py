"""Arguments that no formula should ever see."""

import math
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array: TypeAlias = NDArray[Any]
else:
    Array = Any  # numpy is imported only when an array arrives

# A float, or an array of them. Formulas are written once for both, which only `Any` can express.
Values: TypeAlias = Any

REYNOLDS_RANGE = (1e-9, 1e15)
ROUGHNESS_RANGE = (0.0, 0.5)  # a grain cannot be taller than the radius
_POSITIVE_RANGE = (1e-60, 1e60)


class ArgumentError(ValueError):
    """An argument that makes no physical sense. Front ends word it from these fields."""

    def __init__(self, argument: str, need: str, limits: tuple[float, float] | None = None) -> None:
        super().__init__(f"{argument} must be {need}")
        self.argument = argument
        self.limits = limits


def within(argument: str, value: Values, low: float, high: float) -> Values:
    """The value as a float or an array of floats, once all of it is known to lie in the range."""
    if type(value) is float and low <= value <= high:
        return value
    if isinstance(value, int | float):
        least = most = value
    else:
        import numpy as np

        value = np.asarray(value)
        if value.dtype.kind not in "fiu":
            raise ArgumentError(argument, "a number or an array of numbers")
        value = value.astype(float, copy=False)
        least, most = (value.min(), value.max()) if value.size else (low, high)
    if not low <= least <= most <= high:
        raise ArgumentError(argument, f"a number from {low:g} to {high:g}", (low, high))
    return value if getattr(value, "ndim", 0) else float(value)


def positive(argument: str, value: Values) -> Values:
    try:
        return within(argument, value, *_POSITIVE_RANGE)
    except ArgumentError:
        raise ArgumentError(argument, "a finite number above zero", (0, math.inf)) from None
