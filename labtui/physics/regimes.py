"""Regimes of flow, and the zones of turbulent flow."""

import math
from dataclasses import dataclass

from labtui.physics.checks import REYNOLDS_RANGE, ROUGHNESS_RANGE, ArgumentError, Values, positive, within

REGIMES = ("laminar", "transitional", "turbulent")


@dataclass(frozen=True, slots=True)
class Limits:
    """Textbooks differ, so all four can be set. The first two bound Re, the others Re·Δ/d."""

    laminar: float = 2300
    turbulent: float = 4000
    smooth: float = 10
    quadratic: float = 500

    def __post_init__(self) -> None:
        for name in ("laminar", "turbulent", "smooth", "quadratic"):
            positive(name, getattr(self, name))
        within("turbulent", self.turbulent, self.laminar, math.inf)
        within("quadratic", self.quadratic, self.smooth, math.inf)


DEFAULT_LIMITS = Limits()


def regime(reynolds: float, limits: Limits = DEFAULT_LIMITS) -> str:
    """`laminar`, `transitional` or `turbulent`."""
    positive("reynolds", reynolds)
    if not isinstance(reynolds, (float, int)) and getattr(reynolds, "ndim", 1):
        raise ArgumentError("reynolds", "a single number")
    return "laminar" if reynolds < limits.laminar else "transitional" if reynolds < limits.turbulent else "turbulent"


def zone(reynolds: float, relative_roughness: float | None, limits: Limits = DEFAULT_LIMITS) -> str | None:
    """`smooth`, `mixed` or `quadratic`; None unless the flow is turbulent and the roughness known."""
    if relative_roughness is not None:
        within("relative_roughness", relative_roughness, *ROUGHNESS_RANGE)
    if positive("reynolds", reynolds) < limits.turbulent or relative_roughness is None:
        return None
    product = reynolds * relative_roughness
    return "smooth" if product < limits.smooth else "mixed" if product < limits.quadratic else "quadratic"


def allowable_roughness(reynolds: Values, diameter: Values, limits: Limits = DEFAULT_LIMITS) -> Values:
    """The largest roughness, in m, at which the pipe is still hydraulically smooth."""
    return limits.smooth * positive("diameter", diameter) / within("reynolds", reynolds, *REYNOLDS_RANGE)


def sublayer_thickness(reynolds: Values, friction: Values, diameter: Values) -> Values:
    """The viscous sublayer, 11.6·ν/v*, in m."""
    shear_reynolds = within("reynolds", reynolds, *REYNOLDS_RANGE) * (positive("friction", friction) / 8) ** 0.5
    return 11.6 * positive("diameter", diameter) / shear_reynolds
