"""Velocity profiles as u/v against y/r, with y from the wall; and λ from a Pitot reading on the axis."""

import math

from labtui.physics.checks import REYNOLDS_RANGE, ArgumentError, Values, positive, within
from labtui.physics.elementwise import functions_for
from labtui.physics.tkachuk import profile_integral

PROFILES = ("laminar", "log-law", "defect", "tkachuk")
AXIS_EXCESS = 4.03  # (u_max − v)/v* as Nikuradse measured it; integrating the log law gives 3.75
_NEAREST = 1e-12  # stands for the wall itself under a logarithm


def laminar_profile(position: Values) -> Values:
    return 2 * (1 - (1 - _position(position)) ** 2)


def log_law_profile(position: Values, reynolds: float, friction: float) -> Values:
    """For a smooth wall. Inside the viscous sublayer the velocity is linear in y instead."""
    shear = _shear(friction)
    wall_units = _position(position) * within("reynolds", reynolds, *REYNOLDS_RANGE) * shear / 2
    xp = functions_for(wall_units)
    return shear * xp.where(wall_units < 11.6, wall_units, 2.5 * xp.log(xp.maximum(wall_units, _NEAREST)) + 5.5)


def defect_profile(position: Values, friction: float) -> Values:
    """For any wall; cut at zero close to it, where the defect law does not hold."""
    position = _position(position)
    xp = functions_for(position)
    return xp.maximum(1 + _shear(friction) * (AXIS_EXCESS + 2.5 * xp.log(xp.maximum(position, _NEAREST))), 0.0)


def tkachuk_profile(position: Values, thickness: float) -> Values:
    position = _position(position)
    return functions_for(position).log1p(position / positive("thickness", thickness)) / profile_integral(thickness)


def friction_from_axis(velocity: float, axis_velocity: float, k: float | None = None) -> float:
    """λ of turbulent flow from its mean and axis velocities: by Nikuradse, or given K by Tkachuk."""
    excess = positive("axis_velocity", axis_velocity) / positive("velocity", velocity) - 1
    if not 0 < excess < 1:
        raise ArgumentError("axis_velocity", "between the mean velocity and twice that", (velocity, 2 * velocity))
    if k is None:
        return float(8 * (excess / AXIS_EXCESS) ** 2)
    log_thickness = 1.5 / (velocity / axis_velocity - 1)
    return float(positive("k", k) / (-log_thickness - 1.5) ** 2)


def _position(position: Values) -> Values:
    return within("position", position, 0, 1)


def _shear(friction: float) -> float:
    return math.sqrt(positive("friction", friction) / 8)
