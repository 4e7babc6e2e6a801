"""A terminal lab assistant for pipe-friction experiments.

The names in `__all__` are the whole Python API. Every module and subpackage is private.
"""

from labtui._api import friction_factor, velocity_profile
from labtui.physics.fluids import Fluid, air, water
from labtui.physics.laws import Friction
from labtui.physics.profiles import friction_from_axis
from labtui.physics.regimes import Limits, allowable_roughness, regime, sublayer_thickness, zone
from labtui.physics.roughness import implied_roughness
from labtui.physics.wall import TkachukParameters

__all__ = [
    "Fluid",
    "Friction",
    "Limits",
    "TkachukParameters",
    "air",
    "allowable_roughness",
    "friction_factor",
    "friction_from_axis",
    "implied_roughness",
    "regime",
    "sublayer_thickness",
    "velocity_profile",
    "water",
    "zone",
]
