"""The columns of labtui's own CSV and xlsx, which the exports write and the reader knows in every language."""

from labtui.base.i18n import LANGUAGES, Msg, speaking
from labtui.bench.units import unit
from labtui.tables.finding import Table

# The key, which is the header on standard output; the header in a file; the unit.
COLUMNS = {
    "run": (Msg("Run"), ""),
    "n": (Msg("Point"), ""),
    "pipe": (Msg("Pipe"), ""),
    "flow": (Msg("Flow"), "m3/s"),
    "velocity": (Msg("Velocity"), "m/s"),
    "pressure_loss": (Msg("Pressure loss"), "Pa"),
    "head_loss": (Msg("Head loss"), "m"),
    "reynolds": ("Re", ""),
    "lambda": ("λ", ""),
    "lambda_uncertainty": ("U(λ)", ""),
    "regime": (Msg("Regime"), ""),
    "zone": (Msg("Zone"), ""),
    "law": (Msg("Law"), ""),
    "lambda_theory": (Msg("λ by theory"), ""),
    "diameter": (Msg("Bore"), "m"),
    "length": (Msg("Length"), "m"),
    "density": (Msg("Density"), "kg/m3"),
    "viscosity": (Msg("Viscosity"), "m2/s"),
    "roughness": (Msg("Roughness"), "m"),
    "material": (Msg("Material"), ""),
    "limits": (Msg("Limits"), ""),
    "excluded": (Msg("Excluded"), ""),
    "origin": (Msg("Origin of the data"), ""),
    "findings": (Msg("Findings"), ""),
    "operator": (Msg("Name or group"), ""),
    "note": (Msg("Note"), ""),
}
READINGS = {
    "flow": "flow",
    "loss": "pressure_loss",
    **{name: name for name in ("diameter", "length", "density", "viscosity", "pipe")},
}
ZERO = "zero"  # with a reading's name, the header of its measured zero


def header(key: str) -> str:
    name, symbol = COLUMNS[key]
    return f"{name}, {unit(symbol)}" if symbol else str(name)


def own_columns(table: Table) -> dict[str, int]:
    """Where each of our columns is; empty if this table is not ours."""
    names = [{key: key for key in COLUMNS}]
    for code in LANGUAGES:
        with speaking(code):
            names.append({header(key): key for key in COLUMNS})
    for known in names:
        found = {known[text]: index for index, text in reversed(list(enumerate(table.headers))) if text in known}
        if {*READINGS.values(), "origin"} <= found.keys():
            return found
    return {}
