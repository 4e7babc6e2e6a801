import re
from gettext import GNUTranslations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labtui.base.decoding import decode
from labtui.base.errors import FileError
from labtui.base.figures import minutes_seconds, numbered, significant, with_uncertainty
from labtui.base.i18n import locale_language, speaking
from labtui.base.rows import fit, row_text, row_width, span, wrap
from labtui.base.text import clean, to_ascii
from tests.support.catalogues import TRANSLATED, po_path, source_messages, translations


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Расход, л/с;Потери, мм", "cp1251"),
        ("Q, л/с;h, мм;t, °С", "cp1251"),
        ("Витрата, л/хв;Втрати напору, мм", "cp1251"),
        ("h, м;15 ± 0,1", "cp1251"),
        ("Расход;Потери напора", "cp866"),
        ("Расход;Потери напора", "koi8_u"),
        ("T (°C),Q (m³/h),µ", "cp1252"),
        ("Débit,Température (°C)", "cp1252"),
        ("T (°C),d ± 1", "mac_roman"),
        *(("Расход, λ", encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    ],
)
def test_encodings_are_told_apart(text, encoding):
    assert decode(f"{text}\r\n1;2\r\n".encode(encoding), "f").text == f"{text}\n1;2\n"


def test_damaged_utf8_is_refused_at_its_line_and_not_garbled():
    with pytest.raises(FileError, match="f:2"):
        decode("Потери напора\n".encode() + b"\xff", "f")
    with pytest.raises(FileError, match="f:2"):
        decode("Потери напора\n".encode() + "Расход воды в трубе".encode("cp1251"), "f")
    with pytest.raises(FileError, match="f:1"):
        decode(b"caf\xe9\n" + "Потери напора".encode(), "f")


def test_figures():
    assert [with_uncertainty(*pair) for pair in ((0.3381, 0.277), (0.0604, 0.0061), (0.0754, 0.0138))] == [
        "0.34 ± 0.28",
        "0.060 ± 0.006",
        "0.075 ± 0.014",
    ]
    assert [significant(value) for value in (0.09996, 45, 12377.4, 1.2e-7, None)] == [
        "0.100",
        "45.0",
        "12\u00a0377",
        "1.20e-07",
        "—",
    ]
    assert [minutes_seconds(seconds) for seconds in (300, 0.2, 0)] == ["5:00", "0:01", "0:00"]
    assert numbered([9, 1, 2, 3]) == "1–3, 9"


def test_transliteration_follows_the_language():
    assert to_ascii("Шаг 10³: λ ± 1 °C") == "Shag 10^3: lambda +/- 1 C"
    with speaking("uk"):
        assert to_ascii("Гладкий") == "Hladkyy"


@given(st.text(), st.integers(2, 30))
def test_any_text_is_harmless_and_fits(text, cells):
    assert to_ascii(text).isascii()
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f]", clean(text))
    assert all(row_width(row) <= cells for row in wrap(text, cells))
    assert "\n" not in row_text(fit([span(text)], cells))


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"LANG": "uk_UA.UTF-8"}, "uk"),
        ({"LANG": "uk_UA", "LC_ALL": "ru_RU.CP1251"}, "ru"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
    ],
)
def test_language_from_the_locale(monkeypatch, variables, expected):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert locale_language() == expected


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_string_is_translated_and_compiled(code):
    known = translations(code)
    assert [message for message in source_messages() if not known.get(message)] == []
    with po_path(code).with_suffix(".mo").open("rb") as file:
        compiled = GNUTranslations(file)
    with speaking(code):
        for message, text in known.items():
            assert compiled.gettext(message) == text, "run: make translations"
            assert sorted(re.findall("{.*?}", text)) == sorted(re.findall("{.*?}", message))
            assert to_ascii(text).count("?") == text.count("?"), text
