"""The equation behind Colebrook's law and its kin: 1/√λ = −slope·lg(rough + viscous/(Re·√λ)).

With y = ln 10/(slope·√λ) it becomes y + ln(a + b·y) = 0, which is concave and rising in y.
"""

import math

from labtui.physics.checks import Array, Values
from labtui.physics.elementwise import functions_for

_BLOCK = 16384  # points whose work arrays stay in the processor's cache
_FAST_REYNOLDS = (1e3, 1e13)
_SETTLED = 2e-5  # a last Newton step this small leaves an error under 1e-12


def solve_log_law(reynolds: Values, relative_roughness: Values, viscous: float, slope: float = 2.0) -> Values:
    scale = slope / math.log(10)
    if isinstance(reynolds, float) and isinstance(relative_roughness, float):
        return (scale * _newton(relative_roughness / 3.7, viscous * scale / reynolds)) ** -2
    import numpy as np

    reynolds, relative_roughness = np.broadcast_arrays(reynolds, relative_roughness)
    friction = np.empty(reynolds.shape)
    flat, flat_reynolds, flat_roughness = (friction.reshape(-1), reynolds.reshape(-1), relative_roughness.reshape(-1))
    size = min(_BLOCK, flat.size)
    double, single = np.empty((4, size)), np.empty((5, size), np.float32)
    for start in range(0, flat.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        y = flat[block]
        a, b, *work = double[:, : y.size]
        np.multiply(flat_roughness[block], 1 / 3.7, out=a)
        np.divide(viscous * scale, flat_reynolds[block], out=b)
        if not _solve_quickly(a, b, y, work, single[:, : y.size]):
            y[:] = _newton(a, b)
        np.multiply(y, y, out=y)
        np.divide(scale**-2, y, out=y)
    return friction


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


def _solve_quickly(a: Array, b: Array, y: Array, work: list[Array], single: Array) -> bool:
    """Single precision finds seven digits at twice the speed, and one step in double finds the rest."""
    import numpy as np

    rough_a, rough_b, rough_y, *rough_work = single
    rough_a[:], rough_b[:] = a, b
    if not 2 / _FAST_REYNOLDS[1] < rough_b.min() <= rough_b.max() < 2 / _FAST_REYNOLDS[0]:
        return False
    np.multiply(rough_b, 8, out=rough_y)
    rough_y += rough_a
    np.log(rough_y, out=rough_y)
    np.negative(rough_y, out=rough_y)
    for _ in range(2):
        _step_in_place(rough_a, rough_b, rough_y, *rough_work)
    y[:] = rough_y
    last = _step_in_place(a, b, y, *work)
    return bool(-_SETTLED < last.min() <= last.max() < _SETTLED)


def _step_in_place(a: Array, b: Array, y: Array, inner: Array, step: Array) -> Array:
    import numpy as np

    np.multiply(b, y, out=inner)
    inner += a
    np.log(inner, out=step)
    step += y
    step *= inner
    inner += b
    step /= inner
    y -= step
    return step
