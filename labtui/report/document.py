"""A document's parts, whatever it is written as. Every string in them is plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from labtui.charts.model import Chart


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str
    notice: bool = False


@dataclass(frozen=True)
class Items:
    texts: Sequence[str]
    numbered: bool = False
    room: int = 0  # blank lines under each, to write on


@dataclass(frozen=True)
class Table:
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: Sequence[int] = ()  # the columns that hold words, not figures


@dataclass(frozen=True)
class Verbatim:
    text: str


@dataclass(frozen=True)
class Figure:
    chart: Chart


@dataclass(frozen=True)
class Room:
    """Lines for the student to write on."""

    lines: int


Block: TypeAlias = Heading | Paragraph | Items | Table | Verbatim | Figure | Room


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
