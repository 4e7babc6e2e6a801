import math

import fluids
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import labtui
from labtui import Limits, TkachukParameters, friction_factor
from labtui.physics import base_factor
from labtui.physics.catalogue import LAWS
from labtui.physics.wall import Wall
from tests.support.reference_laws import REFERENCE

EVERY_VARIANT = [(law.name, material) for law in LAWS.values() for material in law.materials or [None]]


def powers(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@pytest.mark.parametrize("law", REFERENCE)
def test_reference_values(law):
    for reynolds, roughness, diameter, material, expected in REFERENCE[law]:
        found = friction_factor(reynolds, roughness, law=law, diameter=diameter, material=material)
        assert found.value == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("law", "oracle"),
    [
        ("haaland", fluids.friction.Haaland),
        ("swamee-jain", fluids.friction.Swamee_Jain_1976),
        ("churchill", fluids.friction.Churchill_1977),
        ("moody", fluids.friction.Moody),
        ("colebrook", fluids.friction.Clamond),
    ],
)
@given(reynolds=powers(3, 8), roughness=powers(-7, -1.3))
def test_agrees_with_fluids(law, oracle, reynolds, roughness):
    assert friction_factor(reynolds, roughness, law=law).value == pytest.approx(oracle(reynolds, roughness), rel=1e-11)


@pytest.mark.parametrize("span", [(3.1, 12), (-3, 15)])
def test_colebrook_arrays_satisfy_the_equation(span):
    random = np.random.default_rng(1)
    reynolds, roughness = 10 ** random.uniform(*span, 50_000), 10 ** random.uniform(-12, -0.4, 50_000)
    root = friction_factor(reynolds, roughness, law="colebrook").value ** -0.5
    np.testing.assert_allclose(10 ** (-root / 2), roughness / 3.7 + 2.51 * root / reynolds, rtol=1e-12)


@given(st.sampled_from(EVERY_VARIANT), powers(-9, 15), st.just(0.0) | powers(-9, -0.31), powers(-4, 1))
def test_float_and_array_agree_and_no_nan_is_silent(variant, reynolds, roughness, diameter):
    options = {"law": variant[0], "material": variant[1], "diameter": diameter}
    one = friction_factor(reynolds, roughness, **options)
    many = friction_factor(np.full(2, reynolds), roughness, **options)
    assert many.in_range.tolist() == [one.in_range] * 2
    if one.value is None:
        assert np.isnan(many.value).all() and not one.in_range
    else:
        assert 0 < one.value < math.inf
        assert many.value == pytest.approx(one.value, rel=1e-6 if "tkachuk" in variant[0] else 1e-11)


@pytest.mark.parametrize(
    ("law", "reynolds", "roughness", "holds"),
    [
        ("poiseuille", 2299, None, True),
        ("poiseuille", 2300, None, False),
        ("blasius", 1e5, None, True),
        ("blasius", 1.1e5, None, False),
        ("blasius", 5e4, 0.001, False),
        ("konakov", 4e6, 0, False),
        ("colebrook", 1e5, 0.06, False),
        ("nikuradse", 1e5, 0.04, False),
        ("shifrinson", 1e5, 0.005, True),
        ("shifrinson", 1e5, 0.004, False),
        ("churchill", 500, 0, True),
    ],
)
def test_ranges(law, reynolds, roughness, holds):
    assert friction_factor(reynolds, roughness, law=law).in_range is holds


@pytest.mark.parametrize(("law", "material"), EVERY_VARIANT)
def test_no_law_holds_in_transition(law, material):
    assert not friction_factor(3000, 0.001, law=law, material=material, diameter=0.1).in_range


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({"reynolds": 0}, "reynolds"),
        ({"reynolds": math.nan}, "reynolds"),
        ({"reynolds": "many"}, "reynolds"),
        ({"reynolds": [1e4, math.inf]}, "reynolds"),
        ({"reynolds": [1e4, math.nan]}, "reynolds"),
        ({"reynolds": 1e4, "relative_roughness": -1e-3}, "relative_roughness"),
        ({"reynolds": [1e4, 1e5], "relative_roughness": [0, 0, 0]}, "reynolds"),
        ({"reynolds": 1e4, "law": "darcy"}, "law"),
        ({"reynolds": 1e4, "law": "shevelev", "diameter": 0.1}, "material"),
        ({"reynolds": 1e4, "law": "shevelev", "material": "used"}, "diameter"),
    ],
)
def test_nonsense_is_refused_by_name(arguments, named):
    with pytest.raises(ValueError, match=f"^{named} must"):
        friction_factor(**arguments)


def test_default_law_follows_the_regime_in_an_array():
    found = friction_factor([1000, 3000, 1e5], 1e-4)
    assert found.value[[0, 2]] == pytest.approx([0.064, 0.0185138660775])
    assert found.in_range.tolist() == [True, False, True]


def test_base_factor_checks_from_the_paper():
    assert base_factor.base_factors(Wall(None, 0.0515, "cast-iron-new"))[0] == pytest.approx(0.0335, abs=5e-5)
    assert base_factor.base_factors(Wall(None, 0.0758, "asbestos-cement"))[0] == pytest.approx(0.0168, abs=5e-5)


def test_base_factor_zones_linings_and_allowances():
    def at(material, reynolds=7e4, **options):
        return friction_factor(reynolds, law="base-factor", diameter=0.1, material=material, **options).value

    wall, start = Wall(None, 0.1, "steel-water-gas"), 5112 * 100**0.819
    zones = [base_factor.zone(x * start, wall) for x in (0.09, 0.2, 0.5, 1.01)]
    assert zones == ["smooth", "semi-smooth", "semi-rough", "quadratic"]
    assert base_factor.increase_factor(0.5 * start, wall) == pytest.approx(0.5**-0.0514)
    assert at("concrete-vibro-pressed") == pytest.approx(1.43 * 0.0195595444633)
    assert at("lined-cement-sand", 1e4) == pytest.approx(1.26 * 0.0286737136744)
    assert at("steel-water-gas", allowances=["laying", "joints"]) == pytest.approx(1.15 * 1.18 * 0.0218226326938)
    assert at("steel-water-gas", start / 2, averaged=True) == pytest.approx(0.0203504647188 * 0.5**-0.06)
    assert not friction_factor(1e5, law="base-factor", diameter=0.04, material="cast-iron-new").in_range


def test_tkachuk_band_own_parameters_and_sand():
    def simple(k, k_w, millimetres):
        return k / (-math.log(k_w / 1e5 + millimetres / 50) - 1.5) ** 2

    options = {"law": "tkachuk-simple", "diameter": 0.05}
    band = friction_factor(1e5, material="steel-used", **options).band
    assert band == pytest.approx((simple(1.72, 4, 0.009), simple(2.05, 6.5, 0.024)))
    own = friction_factor(1e5, parameters=TkachukParameters(1.5, 3, 1, 1e-5), **options)
    assert own.value == pytest.approx(simple(1.5, 3, 0.01))
    sand = {"law": "tkachuk", "material": "sand-1mm", "diameter": 0.0269}
    assert friction_factor(4300, **sand).value is None
    assert [friction_factor(reynolds, **sand).in_range for reynolds in (4600, 1e5)] == [False, True]


@pytest.mark.parametrize("ratio", [100, 1000, 4000])
def test_tkachuk_follows_colebrook(ratio):
    for reynolds in np.geomspace(4e3, 1e7, 12):
        found = friction_factor(reynolds, 1 / ratio, law="tkachuk", material="colebrook-like").value
        assert found == pytest.approx(fluids.friction.Clamond(reynolds, 1 / ratio), rel=0.025)


def test_regimes_and_zones_with_their_limits():
    assert [labtui.regime(re) for re in (2299, 2300, 3999, 4000)] == [
        "laminar",
        "transitional",
        "transitional",
        "turbulent",
    ]
    assert labtui.regime(2100, Limits(laminar=2000)) == "transitional"
    assert [labtui.zone(1e5, rough) for rough in (None, 9e-5, 1e-4, 5e-3)] == [None, "smooth", "mixed", "quadratic"]
    assert labtui.zone(1e5, 1.5e-4, Limits(smooth=20, quadratic=560)) == "smooth"
    assert labtui.zone(3000, 0.01) is None
    assert labtui.allowable_roughness(1e5, 0.1) == pytest.approx(1e-5)
    assert labtui.sublayer_thickness(1e5, 0.02, 0.1) == pytest.approx(11.6 * 1e-6 / 0.05)
