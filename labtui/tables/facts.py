"""A bore, a length or a temperature written once outside the columns: `d = 15 mm`, `Temperature, °C | 20`."""

import re
from typing import NamedTuple

from labtui.bench.conditions import kinds_of
from labtui.bench.units import Unit, find_unit
from labtui.tables.cells import Line
from labtui.tables.headers import Column

_ROLES = ("diameter", "length", "temperature")
_STATEMENT = re.compile(
    r"([^\W\d][^=:;|\d]*?) *[=:| ][ |]*(\d+(?:[.,]\d+)?(?:[eE]-?\d+)?)(?![\d:])[ |]*((?:° ?)?[^\s,;|)\d]*)"
)
# Any other word may make it some other length, such as an adapter's.
_PLAIN_WORDS = re.compile(
    r"(pipe|tube|test|section|inner|inside|internal|water|fluid|air|of|the|between|taps?|at|and|with|diam\w*|dia|bore|length|temp\w*|[dlt]|id"
    r"|труб\w*|внутр\w*|вн|вод[ыи]|воздуха|повітря|участка|ділянки|рабочего|робочої|диам\w*|діам\w*|длина|довжина|темп\w*|при|и|і|т)"
)


class Fact(NamedTuple):
    row: int
    role: str
    text: str  # with its unit


def facts_in(line: Line, delimiter: str) -> list[Fact]:
    joined = ("," if delimiter == "," and sum(map(bool, line.cells)) < 2 else "|").join(filter(None, line.cells))[:500]
    found = []
    for label, number, written in _STATEMENT.findall(joined):
        # Only the last phrase names it: `Lab 3. Steel pipe, d = 15 mm`.
        for phrase in dict.fromkeys(
            [label, re.split(r"[.,(] ", label)[-1].lstrip("("), label.split()[-1].lstrip("(")]
            if "=" in joined
            else [label, re.split(r"[.,] ", label)[-1]]
        ):
            column = Column.of(0, [phrase.strip(" ,")])
            unit = _unit(written.rstrip(".")) or column.unit
            role = unit and Column(0, phrase, column.name, unit).role
            if (
                unit
                and role in _ROLES
                and unit.kind in kinds_of(role)
                and all(map(_PLAIN_WORDS.fullmatch, column.words.split()))
            ):
                found.append(Fact(line.number, role, f"{number.replace(',', '.')} {unit.symbol}"))
                break
    return found


def _unit(written: str) -> Unit | None:
    return find_unit("°C" if written == "С" else written) if written else None
