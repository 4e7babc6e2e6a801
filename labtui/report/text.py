"""A document as plain text, and as Markdown."""

import re
from collections.abc import Iterator
from dataclasses import replace

from labtui.base.rows import columns, row_text, wrap
from labtui.base.text import clean
from labtui.charts.terminal import Drawing, heading
from labtui.report.document import Block, Document, Figure, Heading, Items, Paragraph, Table, Verbatim

_MARKUP = re.compile(r"[\\`*_\[\]|~$#!]|^[-+=]|(?:(?<=^\d)|(?<=^\d\d))[.)]|(?<=\w):(?=//)|(?<=www)\.|@")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def as_text(document: Document, width: int) -> str:
    blocks = (Heading(document.title, 1), *document.blocks)
    return "\n\n".join("\n".join(_text_lines(block, width)) for block in blocks)


def _text_lines(block: Block, width: int) -> Iterator[str]:
    match block:
        case Heading(text, level):
            title = row_text(wrap(text, 10**6)[0])
            yield from (title, "=-."[level - 1] * min(len(title), width))
        case Paragraph(text):
            yield from map(row_text, wrap(text, width))
        case Items(texts, numbered):
            for count, text in enumerate(texts, 1):
                lead = f"{count:>2}. " if numbered else "- "
                yield from (
                    (" " * len(lead) if place else lead) + row_text(row)
                    for place, row in enumerate(wrap(text, width - len(lead)))
                )
        case Table(head, rows, words):
            yield from columns([head, *([cell or "_" * 8 for cell in row] for row in rows)], left=words, gap=3)
        case Verbatim(text):
            yield text


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda found: "\\" + found[0], " ".join(clean(text).split("\n")).strip()).translate(_ENTITIES)


def _fenced(text: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence}text\n{clean(text)}\n{fence}"


def as_markdown(document: Document) -> str:
    return "\n\n".join(map(_markdown, (Heading(document.title, 1), *document.blocks))) + "\n"


def _markdown(block: Block) -> str:
    match block:
        case Heading(text, level):
            return f"{'#' * level} {_escaped(text)}"
        case Paragraph(text, notice):
            return f"> **{_escaped(text)}**" if notice else _escaped(text)
        case Items(texts, numbered):
            return "\n".join(
                f"{f'{count}.' if numbered else '-'} {_escaped(text)}" for count, text in enumerate(texts, 1)
            )
        case Table(head, rows, words):
            rule = [":--" if index in words else "--:" for index in range(len(head))]
            lines = [list(map(_escaped, head)), rule, *(list(map(_escaped, row)) for row in rows)]
            return "\n".join(f"| {' | '.join(line)} |" for line in lines)
        case Verbatim(text):
            return _fenced(text)
        case Figure(chart):
            # Names go under the drawing, where they are escaped like any other text.
            nameless = replace(chart, groups=tuple(f"({count})" for count in range(1, len(chart.groups) + 1)))
            drawing = _fenced("\n".join(row_text(row).rstrip() for row in Drawing(nameless, 78, 22).rows()))
            key = "; ".join(f"({count}) {name}" for count, name in enumerate(chart.groups, 1)) * (len(chart.groups) > 1)
            return f"**{_escaped(heading(chart))}**\n\n{drawing}\n\n{_escaped(key)}".rstrip()
    return "&nbsp;"
