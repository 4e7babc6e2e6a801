"""λ by any law, together with whether that law holds there."""

import math
from dataclasses import dataclass

from labtui.physics import base_factor, tkachuk
from labtui.physics.catalogue import LAWS, Law
from labtui.physics.checks import REYNOLDS_RANGE, ArgumentError, Values, within
from labtui.physics.regimes import DEFAULT_LIMITS, Limits, zone
from labtui.physics.wall import UNKNOWN_WALL, Wall


@dataclass(slots=True)
class Friction:
    """Where a law has no value, `value` is None (NaN in an array) and `in_range` is false."""

    value: Values
    in_range: Values
    law: str
    band: tuple[Values, Values] | None = None  # for a material given by ranges; `value` is its middle


def default_law(regime: str) -> str:
    return "poiseuille" if regime == "laminar" else "colebrook"


def missing_argument(name: str, wall: Wall) -> str | None:
    """What this law still needs to know about the pipe: `material`, `diameter`, or nothing."""
    law = LAWS[name]
    if not law.materials:
        return None
    is_tkachuk = law.materials is tkachuk.MATERIALS
    if wall.material not in law.materials and not (is_tkachuk and wall.parameters):
        return "material"
    return "diameter" if wall.diameter is None and (not is_tkachuk or tkachuk.needs_diameter(wall)) else None


def evaluate(name: str, reynolds: Values, wall: Wall = UNKNOWN_WALL, limits: Limits = DEFAULT_LIMITS) -> Friction:
    if name not in LAWS:
        raise ArgumentError("law", f"one of {', '.join(LAWS)}")
    law = LAWS[name]
    if missing := missing_argument(name, wall):
        need = f"one of {', '.join(law.materials)}" if missing == "material" else "given"
        raise ArgumentError(missing, f"{need} for {name}")
    reynolds = within("reynolds", reynolds, *REYNOLDS_RANGE)
    if type(reynolds) is type(wall.roughness_or_smooth) is float and type(wall.diameter) in (float, type(None)):
        ends = law.compute(reynolds, wall)
        value = sum(ends) / len(ends)
        if not 0 < value < math.inf:
            return Friction(None, False, name)
        return Friction(value, bool(_holds(law, reynolds, wall, limits, value)), name, _band(ends))
    return _evaluate_arrays(law, reynolds, wall, limits)


def evaluate_default(reynolds: Values, wall: Wall = UNKNOWN_WALL, limits: Limits = DEFAULT_LIMITS) -> Friction:
    """Poiseuille's law where the flow is laminar, and Colebrook's elsewhere."""
    reynolds = within("reynolds", reynolds, *REYNOLDS_RANGE)
    laminar = reynolds < limits.laminar
    if isinstance(reynolds, float):
        return evaluate("poiseuille" if laminar else "colebrook", reynolds, wall, limits)
    turbulent = evaluate("colebrook", reynolds, wall, limits)
    if not laminar.any():
        return turbulent
    import numpy as np

    value = np.where(laminar, evaluate("poiseuille", reynolds).value, turbulent.value)
    return Friction(value, laminar | turbulent.in_range, "poiseuille" if laminar.all() else "poiseuille+colebrook")


def zone_under(name: str, reynolds: float, wall: Wall, limits: Limits) -> str | None:
    """The zone in this law's terms: the base-factor method has four of its own."""
    if name == "base-factor" and reynolds >= limits.turbulent:
        return base_factor.zone(reynolds, wall)
    return zone(reynolds, wall.relative_roughness, limits)


def _evaluate_arrays(law: Law, reynolds: Values, wall: Wall, limits: Limits) -> Friction:
    import numpy as np

    try:
        shape = np.broadcast_shapes(*map(np.shape, (reynolds, wall.relative_roughness, wall.diameter)))
    except ValueError:
        raise ArgumentError("reynolds", "of a shape that matches relative_roughness and diameter") from None
    reynolds = np.broadcast_to(reynolds, shape)
    with np.errstate(all="ignore"):
        ends = law.compute(reynolds, wall)
        value: Values = ends[0] if len(ends) == 1 else sum(ends) / len(ends)
        if np.shape(value) != shape:
            value = np.broadcast_to(value, shape).copy()
        holds = _holds(law, reynolds, wall, limits, value)
        if value.size and not 0 < value.min() <= value.max() < math.inf:
            defined = (value > 0) & (value < math.inf)
            value, holds = np.where(defined, value, math.nan), holds & defined
    return Friction(value, holds, law.name, _band(ends))


def _band(ends: tuple[Values, ...]) -> tuple[Values, Values] | None:
    return (ends[0], ends[1]) if len(ends) == 2 else None


def _holds(law: Law, reynolds: Values, wall: Wall, limits: Limits, value: Values) -> Values:
    span, roughness = law.range, wall.roughness_or_smooth
    holds = reynolds >= limits.turbulent if "turbulent" in span.regimes else reynolds < limits.laminar
    if span.zone == "smooth":
        holds &= reynolds * roughness < limits.smooth
    elif span.zone == "quadratic":
        holds &= reynolds * roughness >= limits.quadratic
    for number, (low, high) in ((reynolds, span.reynolds), (roughness, span.roughness)):
        if low > 0:
            holds &= number >= low
        if high < math.inf:
            holds &= number <= high
    if span.also:
        holds &= span.also(reynolds, wall, value)
    if len(span.regimes) > 1:
        holds |= reynolds < limits.laminar
    return holds
