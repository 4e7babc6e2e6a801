import fluids
import numpy as np
import pytest
import uncertainties
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

import labtui
from labtui.physics.uncertain import Source, Uncertain, budget


def test_water_against_coolprop():
    for kelvin in np.linspace(273.16, 372.15, 34):
        found = labtui.water(kelvin)
        assert found.density == pytest.approx(PropsSI("D", "T", kelvin, "P", 101325, "Water"), rel=1e-3)
        assert found.viscosity == pytest.approx(PropsSI("V", "T", kelvin, "P", 101325, "Water"), rel=1e-3)


@pytest.mark.parametrize(
    ("pressure", "density_limit", "viscosity_limit"), [(9e4, 2e-3, 0.01), (101325, 2e-3, 0.01), (1e6, 0.01, 0.02)]
)
def test_air_against_coolprop(pressure, density_limit, viscosity_limit):
    for kelvin in np.linspace(263.15, 333.15, 15):
        found = labtui.air(kelvin, pressure)
        assert found.density == pytest.approx(PropsSI("D", "T", kelvin, "P", pressure, "Air"), rel=density_limit)
        assert found.viscosity == pytest.approx(PropsSI("V", "T", kelvin, "P", pressure, "Air"), rel=viscosity_limit)


@pytest.mark.parametrize(("fluid", "kelvin"), [(labtui.water, 20), (labtui.water, 374), (labtui.air, 400)])
def test_properties_are_never_extrapolated(fluid, kelvin):
    with pytest.raises(ValueError, match="temperature"):
        fluid(kelvin)


@pytest.mark.parametrize(
    ("model", "limit"), [("laminar", 1e-9), ("tkachuk", 1e-7), ("log-law", 0.02), ("defect", 0.02)]
)
def test_a_profile_carries_the_mean_flow(model, limit):
    def ring(position):
        return 2 * (1 - position) * labtui.velocity_profile(model, position, reynolds=1e5, friction=0.018)

    assert quad(ring, 0, 1, points=[1e-3, 1e-2], limit=200)[0] == pytest.approx(1, rel=limit)


def test_friction_from_a_pitot_reading():
    assert labtui.friction_from_axis(2, 2 + 4.03 * 0.1) == pytest.approx(0.02)
    # v/u_max = 1 + 1.5/ln b with ln b = −9
    assert labtui.friction_from_axis(1 - 1.5 / 9, 1, k=1.2) == pytest.approx(1.2 / 7.5**2)
    with pytest.raises(ValueError, match="axis_velocity"):
        labtui.friction_from_axis(2, 1.9)


@given(st.floats(4e3, 1e7), st.floats(1e-5, 0.05))
def test_implied_roughness_inverts_the_law(reynolds, roughness):
    assert labtui.implied_roughness(reynolds, fluids.friction.Clamond(reynolds, roughness)) == pytest.approx(roughness)
    altshul = fluids.friction.Alshul_1952(reynolds, roughness)
    assert labtui.implied_roughness(reynolds, altshul, "altshul") == pytest.approx(roughness)
    assert labtui.implied_roughness(reynolds, 0.005) == 0


@given(st.lists(st.floats(0.5, 50), min_size=3, max_size=3))
def test_propagation_against_the_uncertainties_package(values):
    def formula(a, b, c):
        return (a + b) ** 1.5 * c / (a * 3.0) - b

    ours = formula(*(Uncertain(value, {Source(str(i), "tolerance", True): 0.1}) for i, value in enumerate(values)))
    theirs = formula(*(uncertainties.ufloat(value, 0.1) for value in values))
    assert (ours.value, ours.standard) == pytest.approx((theirs.n, theirs.s))
    expected = sorted(filter(None, theirs.error_components().values()), reverse=True)
    assert [line[1] for line in budget(ours)] == pytest.approx(expected, abs=1e-12)
