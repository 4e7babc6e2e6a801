"""A cell is always text. These tell what kind, and read numbers by the table's own convention."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from labtui.base.errors import InputError
from labtui.base.i18n import Msg
from labtui.bench.units import find_unit

MAX_BYTES = 40_000_000
MAX_ROWS = 250_000
MAX_COLUMNS = 500

_NUMBER = re.compile(
    r"[+\-−–]?(?:\d[\d.,'’ \u00a0\u202f]*\d|\d\.?|[.,]\d+)(?:[eEеЕ][+\-−]?\d+)?|\d+(?::\d\d){1,2}(?:[.,]\d+)?"
)
_WITH_UNIT = re.compile(rf"(?:{_NUMBER.pattern}) ?(\D.{{0,14}})")
_NOTHING = re.compile(r"[-–—−_.?*×xх]*|n/?a|nan|null|none|нет|немає|#.{2,12}[!?]|#n/a|#н/д|#+", re.IGNORECASE)
_GROUPS = {mark: re.compile(rf"[+\-−]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ",."}


class Line(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[str]

    def at(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str
    lines: list[Line]
    form: str  # how it was saved, to tell the user
    delimiter: str = ""  # none in a workbook


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def own_unit(cell: str) -> str | None:
    """The unit of a cell such as `12 mm`."""
    found = _WITH_UNIT.fullmatch(cell)
    return found[1] if found and not is_number(cell) and find_unit(found[1]) else None


def is_value(cell: str) -> bool:
    return is_number(cell) or own_unit(cell) is not None


def is_nothing(cell: str) -> bool:
    """Empty, a dash, or a spreadsheet's error."""
    return _NOTHING.fullmatch(cell) is not None


def too_many_rows() -> Msg:
    return Msg(
        "The table is past the limit of {rows} rows and {columns} columns. Split it.",
        rows=MAX_ROWS,
        columns=MAX_COLUMNS,
    )


class Numbers:
    """Whether `1,500` is one and a half, as the table's other numbers show."""

    def __init__(self, cells: Iterable[tuple[int, str]], delimiter: str, stated: str | None) -> None:
        decimal: set[str] = set()
        doubtful: dict[str, tuple[int, str]] = {}
        for row, cell in cells if delimiter else ():
            has_news = ("," in cell and "," not in decimal) or ("." in cell and "." not in decimal)
            if not (has_news and (found := _NUMBER.match(cell))):
                continue
            marks = [mark for mark in ",." if mark in cell]
            if len(marks) == 2:
                decimal.add(max(marks, key=cell.rfind))
            elif not _GROUPS[marks[0]].fullmatch(found[0]):
                decimal.add(marks[0])
            elif cell.count(marks[0]) == 1:
                doubtful.setdefault(marks[0], (row, cell))
        if stated:
            decimal = {"," if stated == "comma" else "."} | (decimal - doubtful.keys())
        elif not delimiter:
            decimal = {",", "."}  # a workbook's numbers are numbers; text in it was typed by hand
        elif not decimal and (list(doubtful) == ["."] or (list(doubtful) == [","] and delimiter == ";")):
            decimal = set(doubtful)
        elif unsure := [
            place
            for mark, place in doubtful.items()
            if mark not in decimal and not (mark == delimiter == "," and decimal)
        ]:
            row, cell = unsure[0]
            message = Msg(
                "Row {row}: “{text}” may hold a decimal mark or thousands. "
                "Say which the table uses: --decimal comma, or --decimal point",
                row=row,
                text=cell,
            )
            raise InputError(message)
        self.grouping = [mark for mark in ",." if mark not in decimal]

    def plain(self, cell: str) -> str:
        """Without the marks that group thousands."""
        if "'" in cell or "’" in cell:
            cell = re.sub(r"(?<=\d)['’](?=\d{3})", "", cell)
        for mark in self.grouping:
            if mark in cell and (found := _GROUPS[mark].match(cell)) and not cell[found.end() :][:1].isdigit():
                cell = found[0].replace(mark, "") + cell[found.end() :]
        return cell
