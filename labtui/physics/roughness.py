"""The roughness that one measured point implies."""

from labtui.physics.checks import REYNOLDS_RANGE, ArgumentError, Values, positive, within
from labtui.physics.elementwise import functions_for

INVERTIBLE = ("colebrook", "altshul")


def implied_roughness(reynolds: Values, friction: Values, law: str = "colebrook") -> Values:
    """Δ/d of a turbulent point; zero, never negative, where a smooth pipe explains it."""
    reynolds, friction = within("reynolds", reynolds, *REYNOLDS_RANGE), positive("friction", friction)
    if law == "altshul":
        roughness = (friction / 0.11) ** 4 - 68 / reynolds
    elif law == "colebrook":
        roughness = 3.7 * (10 ** (-0.5 / friction**0.5) - 2.51 / (reynolds * friction**0.5))
    else:
        raise ArgumentError("law", f"one of {', '.join(INVERTIBLE)}")
    return functions_for(roughness).maximum(roughness, 0.0)
