"""The Darcy–Weisbach relation, solved for each of its terms."""

import math
from collections.abc import Callable
from typing import NamedTuple

from labtui.physics.checks import Values


def area(diameter: Values) -> Values:
    return diameter**2 * (math.pi / 4)


def dynamic_pressure(density: Values, velocity: Values) -> Values:
    return density * velocity**2 * 0.5


def measured_friction(loss: Values, diameter: Values, length: Values, density: Values, velocity: Values) -> Values:
    return loss * diameter / (length * dynamic_pressure(density, velocity))


def pressure_loss(friction: Values, diameter: Values, length: Values, density: Values, velocity: Values) -> Values:
    return friction * length / diameter * dynamic_pressure(density, velocity)


class Solution(NamedTuple):
    reynolds: float
    exact: bool  # false where the loss falls in a jump of λ, as at the end of laminar flow


def solve_reynolds(loss_at: Callable[[float], float | None], loss: float, low: float, high: float) -> Solution | None:
    """The Re that gives this loss. Bisection, as λ has jumps; `loss_at` is None where a law has no value."""
    if not low < high or not (loss_at(low) or 0) <= loss <= (loss_at(high) or 0):
        return None
    for _ in range(70):
        middle = math.sqrt(low * high)
        if (loss_at(middle) or 0) < loss:
            low = middle
        else:
            high = middle
    return Solution(high, math.isclose(loss_at(high) or 0, loss, rel_tol=1e-9))
