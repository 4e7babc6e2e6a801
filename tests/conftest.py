import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from labtui.base.i18n import set_language
from labtui.base.text import set_ascii_only

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=80, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test has its own folder of runs, in English on a UTF-8 terminal."""
    for name in (
        "LABTUI_LANG",
        "LABTUI_ASCII",
        "LANGUAGE",
        "LC_ALL",
        "LC_CTYPE",
        "LC_MESSAGES",
        "NO_COLOR",
        "COLUMNS",
        "LINES",
    ):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("LABTUI_HOME", str(tmp_path / "home"))
    set_language("en")
    set_ascii_only(False)
    return tmp_path / "home"


@pytest.fixture
def public_data():
    folder = os.environ.get("LABTUI_TEST_DATA")
    if not folder:
        pytest.skip("LABTUI_TEST_DATA does not name the folder of public measurements")
    return Path(folder)
