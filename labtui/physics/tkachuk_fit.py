"""Tkachuk's parameters by the paper's method: K and Δ_w from the quadratic zone, then k_w and α."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from labtui.physics.checks import Array
from labtui.physics.fits import Series, fit_exponent
from labtui.physics.regimes import Limits
from labtui.physics.roughness import implied_roughness
from labtui.physics.tkachuk import profile_integral

_PLATEAU = 3.0  # the level stretch is sought in the top factor of three of Re
_LEVEL = 0.03  # the steepest d(ln λ)/d(ln Re) that counts as level
_LEAST_DIAMETER_RATIO = 1.1


class TkachukFit(NamedTuple):
    """`obstacle` says why parameters are None: no-plateau, one-diameter, no-trend or no-transition."""

    k: float | None = None
    delta_w: float | None = None
    k_w: float | None = None
    alpha: float | None = None
    sigma: float | None = None
    obstacle: str | None = None


def fit_tkachuk(pipes: Mapping[float, Series], limits: Limits, held_k: float | None = None) -> TkachukFit:
    """`pipes` holds the turbulent points of each diameter."""
    levels = {diameter: level for diameter, series in pipes.items() if len(level := _plateau(series, limits))}
    if not levels:
        return TkachukFit(obstacle="no-plateau")
    x = np.concatenate([level.friction**-0.5 for level in levels.values()])
    y = np.concatenate([np.full(len(level), math.log(diameter) - 1.5) for diameter, level in levels.items()])
    if held_k is not None:
        slope = math.sqrt(held_k)
    elif max(levels) < _LEAST_DIAMETER_RATIO * min(levels):
        return TkachukFit(obstacle="one-diameter")
    elif np.ptp(x) < 1e-9 or np.corrcoef(x, y)[0, 1] < 0.7:
        return TkachukFit(obstacle="no-trend")
    else:
        slope = float(np.polyfit(x, y, 1)[0])
    k, delta_w = slope**2, math.exp(np.mean(y - slope * x))
    if sum(map(len, pipes.values())) - len(x) < 3:
        return TkachukFit(k, delta_w, obstacle="no-transition")
    return _fit_viscous_term(pipes, k, delta_w)


def _plateau(series: Series, limits: Limits) -> Series:
    quadratic = series.reynolds * implied_roughness(series.reynolds, series.friction) >= limits.quadratic
    top = series.only(quadratic & (series.reynolds >= series.reynolds.max(initial=0) / _PLATEAU))
    exponent = fit_exponent(top)
    sloping = exponent is not None and abs(exponent.value - 2) > _LEVEL + exponent.uncertainty
    return top.only(np.zeros(len(top), bool)) if sloping else top


def _fit_viscous_term(pipes: Mapping[float, Series], k: float, delta_w: float) -> TkachukFit:
    from scipy.optimize import least_squares

    reynolds = np.concatenate([series.reynolds for series in pipes.values()])
    friction = np.concatenate([series.friction for series in pipes.values()])
    rough = np.concatenate([np.full(len(series), delta_w / diameter) for diameter, series in pipes.items()])
    # The term is fitted by its size at the lowest Re, which is nearly independent of α.
    lowest, scale = float(reynolds.min()), float(rough.mean())

    def residuals(guess: Array) -> Array:
        thickness = guess[0] * scale * (lowest / reynolds) ** guess[1] + rough
        return np.asarray(k / profile_integral(np.maximum(thickness, 1e-12)) ** 2 - friction)

    fits = [
        least_squares(residuals, [start, 1.0], bounds=([-1e4, 0.05], [1e6, 3]), gtol=1e-14) for start in (-0.2, 2.0)
    ]
    best = min(fits, key=lambda fit: fit.cost)
    size, alpha = map(float, best.x)
    sigma = math.sqrt(2 * best.cost / len(friction))
    jacobian = np.asarray(best.jac)
    errors = sigma * np.sqrt(np.diag(np.linalg.pinv(jacobian.T @ jacobian)))
    if best.active_mask.any() or abs(size) < max(2 * errors[0], 0.01) or errors[1] > 0.25:
        return TkachukFit(k, delta_w, obstacle="no-transition")
    return TkachukFit(k, delta_w, size * scale * lowest**alpha, alpha, sigma)
