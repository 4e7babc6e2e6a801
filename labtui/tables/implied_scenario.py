"""The scenario that a bare table implies, so that it goes through the same reduction as a live run."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from labtui.base.errors import FileError, InputError
from labtui.base.i18n import Msg
from labtui.base.text import clean
from labtui.bench.conditions import OF_FLUID, kinds_of, usual_reading
from labtui.bench.loss_gauges import head_of_gas, manometer_liquid
from labtui.bench.quantities import Quantity, parse_quantity
from labtui.bench.units import Kind
from labtui.physics.fluids import is_gas
from labtui.scenario.loading import checked_scenario
from labtui.scenario.scenario import Scenario
from labtui.tables.mapping import Uses
from labtui.tables.request import Request
from labtui.tables.rows import Row

MAX_PIPES = 300
_SAMPLE = 2000

Document = dict[str, Any]


def reading_names(role: str, uses: Uses) -> list[str]:
    """A second `loss` is a second gauge; any other second column is a repeat."""
    if role == "loss":
        return [role if count == 1 else f"loss{count}" for count in range(1, len(uses[role]) + 1)]
    return [role if count == 1 else f"{role}#{count}" for count in range(1, len(uses[role]) + 1)]


def pipe_name(label: str, bore: float, taken: Mapping[str, object], *, with_bore: bool) -> str:
    parts = [re.sub(r"[^\w.-]+", "-", label).strip(".-")[:24]] + [f"{bore * 1000:.6g}mm".replace("+", "")] * with_bore
    name = "-".join(filter(None, parts)) or "pipe"
    return name if name not in taken else f"{name}-{len(taken) + 1}"


def checked_condition(name: str, text: str, fluid: str) -> Quantity:
    try:
        found = parse_quantity(text, *kinds_of(name))
        usual_reading(name, fluid).parse(text, either_viscosity=True)
    except InputError as error:
        raise InputError(Msg("{key}: {cause}", key=f"--{name}", cause=error)) from None
    return found


def implied_scenario(
    request: Request,
    uses: Uses,
    rows: Sequence[Row],
    fluid: str,
    fixed: Mapping[str, str],
    varying: Sequence[str],
    pipes: Document,
    extra: Document,
) -> Scenario:
    """`varying` names the conditions that are read for each row."""
    has_tolerance = any(checked_condition(name, text, fluid).tolerance for name, text in fixed.items())
    readings: Document = {}
    for role, each in uses.items():
        for position, (name, use) in enumerate(zip(reading_names(role, uses), each, strict=True)):
            if use.unit and role != "diameter" and "#" not in name:
                readings[name] = {
                    "label": clean(use.column.name)[:24].strip() or role,
                    "unit": use.unit.symbol,
                    "repeats": 1 if role == "loss" else len(each),
                }
                wanted = role in ("loss", "upstream", "downstream") or (has_tolerance and role not in varying)
                if wanted and (step := _last_digit([row.cells[role][position] for row in rows[:_SAMPLE]])):
                    readings[name]["resolution"] = step
    conditions = {
        name: "per-point" if name in varying else fixed[name] for name in OF_FLUID if name in varying or name in fixed
    }
    for pipe in pipes.values():
        pipe["length"] = "per-point" if "length" in varying else fixed["length"]
        if request.roughness or request.relative_roughness:
            bore = parse_quantity(pipe["diameter"]).value
            pipe["roughness"] = (
                f"{request.roughness.value if request.roughness else bore * request.relative_roughness.value!r} m"  # type: ignore[union-attr]
            )
        pipe |= {"material": request.material} if request.material else {}
    gas = fluid == "air" or ("density" in fixed and is_gas(parse_quantity(fixed["density"]).value))
    document = {
        "labtui": 1,
        "id": "table",
        "title": clean(Path(request.name).name).strip() or "table",
        "fluid": fluid,
        "conditions": conditions,
        "pipes": pipes,
        "readings": readings,
        "flow": _flow(uses),
        "loss": _loss(uses, request, gas=gas),
        "uncertainty": "stated" if has_tolerance else "unknown",
        **extra,
    }
    if request.law:
        regimes = ("laminar",) if request.law == "poiseuille" else ("transitional", "turbulent")
        document["laws"] = dict.fromkeys(regimes, request.law)
    if request.limits:
        document["limits"] = asdict(request.limits)
    try:
        return checked_scenario(json.dumps(document, ensure_ascii=False, indent=1), request.name)
    except FileError as error:
        raise FileError.at(request.name, None, error.problems[0].message) from None


def _last_digit(texts: Sequence[str]) -> str | None:
    """The finest place that a column is written to: the best hint there is at its scale's division."""
    places = []
    for text in filter(None, texts):
        try:
            places.append(Decimal(text.replace(",", ".")).as_tuple().exponent)
        except InvalidOperation:
            continue
    finest = min((place for place in places if isinstance(place, int)), default=None)
    return None if finest is None or not -12 < finest < 12 else f"1e{finest}"


def _flow(uses: Uses) -> Document:
    if amount := next((role for role in ("volume", "mass") if role in uses), None):
        return {
            "kind": "timed",
            "amount": amount,
            "time": "time",
            **({"start": "volume_start"} if "volume_start" in uses else {}),
        }
    return {"kind": "direct", "reading": "flow" if "flow" in uses else "velocity"}


def _loss(uses: Uses, request: Request, *, gas: bool) -> Document:
    if request.manometer:
        try:
            manometer_liquid(request.manometer)
        except InputError as error:
            raise InputError(Msg("{key}: {cause}", key="--manometer", cause=error)) from None
    if "upstream" in uses:
        gauges = [(uses["upstream"][0], {"kind": "pair", "upstream": "upstream", "downstream": "downstream"})]
    else:
        gauges = [
            (use, {"kind": "direct", "reading": name})
            for name, use in zip(reading_names("loss", uses), uses["loss"], strict=True)
        ]
    for use, gauge in gauges:
        if use.unit and use.unit.kind is Kind.LENGTH:
            named = use.column.says("mercury")
            if request.manometer and (named or not any(other.column.says("mercury") for other, _gauge in gauges)):
                gauge |= {"kind": "manometer", "liquid": request.manometer}
            elif gas:
                raise InputError(Msg("{cause} Try: {option}", cause=head_of_gas(), option="--manometer water"))
            elif named:
                cause = Msg(
                    "“{header}” seems to be a column of mercury, not head of the flowing liquid.",
                    header=use.column.header,
                )
                raise InputError(Msg("{cause} Try: {option}", cause=cause, option="--manometer mercury"))
    return gauges[0][1] if len(gauges) == 1 else {"kind": "either", "gauges": [gauge for _use, gauge in gauges]}
