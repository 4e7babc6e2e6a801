"""`make translations`: brings each .po file in line with the source, and compiles it."""

import ast

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from labtui.base.i18n import CATALOGUES, LANGUAGES

TRANSLATED = [code for code in LANGUAGES if code != "en"]


def source_messages():
    """Each marked string, with the file that first holds it. Babel's own search misses those inside f-strings."""
    found = {}
    for path in sorted(CATALOGUES.parent.rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: call.lineno):
            if getattr(call.func, "id", "") in ("_", "Msg") and isinstance(call.args[0], ast.Constant):
                found.setdefault(call.args[0].value, path.relative_to(CATALOGUES.parent).as_posix())
    return found


def po_path(code):
    return CATALOGUES / code / "LC_MESSAGES" / "labtui.po"


def translations(code):
    with po_path(code).open("rb") as file:
        return {message.id: message.string for message in read_po(file) if message.id}


class _Catalogue(Catalog):
    """With no dates and no placeholder people in its header, so that it changes only when a text does."""

    @property
    def mime_headers(self):
        return [("Language", str(self.locale)), ("Content-Type", "text/plain; charset=utf-8")]


def write(code, known):
    catalogue = _Catalogue(code, header_comment="# These translations are model-written.", fuzzy=False)
    for message, file in source_messages().items():
        catalogue.add(message, known.get(message, ""), locations=[(file, None)]).flags.clear()
    with po_path(code).open("wb") as po, po_path(code).with_suffix(".mo").open("wb") as mo:
        write_po(po, catalogue, width=0)
        write_mo(mo, catalogue)
    return [message.id for message in catalogue if message.id and not message.string]


if __name__ == "__main__":
    for each in TRANSLATED:
        print(f"{po_path(each)}: {len(write(each, translations(each)))} untranslated")
