"""The equation behind Colebrook's law and its kin: 1/√λ = −slope·lg(rough + viscous/(Re·√λ)).

With y = ln 10/(slope·√λ) it becomes y + ln(a + b·y) = 0, which is concave and rising in y.
With w = a/b + y it becomes w + ln w = z, where z = a/b − ln b.
"""

import math

from labtui.physics.checks import Array, Values
from labtui.physics.elementwise import functions_for

_BLOCK = 32768  # points whose work arrays stay in the processor's cache

# ln w ≈ L − L/(A·z + B − C·L), with L = ln z. This is our minimax fit for z from 7.4, which covers all
# turbulent flow. It is so near that one Newton step leaves an error under 1e-12.
_A, _B, _C = 1.00176, 1.23776, 0.57786
_LEAST_Z = 7.4


def solve_log_law(reynolds: Values, relative_roughness: Values, viscous: float, slope: float = 2.0) -> Values:
    scale = slope / math.log(10)
    if isinstance(reynolds, float) and isinstance(relative_roughness, float):
        return (scale * _one(relative_roughness / 3.7, viscous * scale / reynolds)) ** -2
    import numpy as np

    reynolds, relative_roughness = np.broadcast_arrays(reynolds, relative_roughness)
    friction = np.empty(reynolds.shape)
    flat, all_reynolds, all_roughness = friction.reshape(-1), reynolds.reshape(-1), relative_roughness.reshape(-1)
    size = min(_BLOCK, flat.size)
    double, single = np.empty((2, size)), np.empty((4, size), np.float32)
    for start in range(0, flat.size, _BLOCK):
        y, re, roughness = (values[start : start + _BLOCK] for values in (flat, all_reynolds, all_roughness))
        with np.errstate(all="ignore"):  # points under the fit's range are solved again below
            z = _block(re, roughness, viscous * scale, y, double[:, : y.size], single[:, : y.size])
        if z.min() < _LEAST_Z:
            slow = z < _LEAST_Z
            y[slow] = _newton(roughness[slow] / 3.7, viscous * scale / re[slow])
        np.square(y, out=y)
        np.divide(scale**-2, y, out=y)
    return friction


def _one(a: float, b: float) -> float:
    log_b = math.log(b)
    if (z := a / b - log_b) < _LEAST_Z:
        return float(_newton(a, b))
    log_z = math.log(z)
    y = log_z / (_A * z + _B - _C * log_z) - log_z - log_b
    inner = a + b * y
    return y - (y + math.log(inner)) * inner / (inner + b)


def _block(reynolds: Array, roughness: Array, b_times_re: float, y: Array, double: Array, single: Array) -> Array:
    """As `_one`, in place: the guess in single precision, the step in double. Fills y, and returns z."""
    import numpy as np

    (w, log_inner), (guess, z, log_z, work) = double, single
    np.multiply(roughness, reynolds, out=w)
    w *= 1 / (3.7 * b_times_re)
    guess[:], z[:] = reynolds, w
    np.log(guess, out=guess)
    guess -= math.log(b_times_re)
    z += guess
    np.log(z, out=log_z)
    guess -= log_z
    np.multiply(z, _A / _C, out=work)
    work -= log_z
    work *= _C
    work += _B
    log_z /= work
    guess += log_z

    y[:] = guess
    w += y
    np.divide(w, reynolds, out=log_inner)
    log_inner *= b_times_re
    np.log(log_inner, out=log_inner)
    y += log_inner
    w += 1
    y /= w
    y -= log_inner
    return np.asarray(z)


def _newton(a: Values, b: Values) -> Values:
    """Starts left of the root, from where every step moves towards it."""
    xp = functions_for(a, b)
    y = (1 - a) / (1 + b)
    for _ in range(60):
        inner = a + b * y
        step = (y + xp.log(inner)) * inner / (inner + b)
        y = y - step
        if not xp.any(abs(step) > 1e-8 * y):
            break
    return y
