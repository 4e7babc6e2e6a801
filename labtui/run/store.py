"""The folder in which runs are kept."""

import os
from collections.abc import Iterator
from pathlib import Path

from labtui.base.errors import InputError
from labtui.base.i18n import Msg
from labtui.run.journal import looks_unfinished
from labtui.run.journal_file import SUFFIX


def runs_folder() -> Path:
    if home := os.environ.get("LABTUI_HOME"):
        return Path(home).expanduser() / "runs"
    from platformdirs import user_data_path

    return user_data_path("labtui", appauthor=False) / "runs"


def journal_paths() -> list[Path]:
    """The one last written to comes first."""
    try:
        paths = [(path.stat().st_mtime_ns, path) for path in runs_folder().glob(f"*{SUFFIX}") if path.is_file()]
    except OSError:
        return []
    return [path for _, path in sorted(paths, reverse=True)]


def unfinished_paths() -> Iterator[Path]:
    return filter(looks_unfinished, journal_paths())


def find_run(name: str | None, *, unfinished: bool = False) -> Path:
    """By its id, a part of that, or a path. With no name the latest, or the latest that is unfinished."""
    paths = journal_paths()
    if name is None:
        if unfinished:
            paths = list(unfinished_paths())
        if not paths:
            raise InputError(
                Msg("There is no unfinished run. Start one with: labtui")
                if unfinished
                else Msg("There are no runs yet. Start one with: labtui")
            )
        return paths[0]
    if Path(name).is_file():
        return Path(name)
    matches = [path for path in paths if path.stem == name] or [path for path in paths if name in path.stem]
    if len(matches) > 1:
        raise InputError(
            Msg("“{name}” fits several runs: {runs}.", name=name, runs=", ".join(path.stem for path in matches[:5]))
        )
    if not matches:
        raise InputError(Msg("There is no run or file “{name}”. To list the runs: labtui runs", name=name))
    return matches[0]
