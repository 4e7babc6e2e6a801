"""`labtui report`."""

from pathlib import Path
from typing import Annotated

import typer

from labtui.base.i18n import _
from labtui.cli.options import Force, Text, Texts, argument, flag, option
from labtui.cli.output import Format, may_write, note, say_csv, say_json_text
from labtui.cli.results import say_results
from labtui.report.data_table import data_rows
from labtui.report.export import export
from labtui.run.results import json_of
from labtui.run.run import Run
from labtui.run.store import find_run


def report_command(
    names: Annotated[Texts, argument("RUN…", _("Runs, by id or file; the latest by default."))] = None,
    output: Annotated[
        Text, typer.Option("-o", "--output", metavar="FILE", help=_("File (.html, .md, .xlsx, .csv or .json)"))
    ] = None,
    no_working: Annotated[bool, flag("--no-working", _("Leave out the worked point, for students to do."))] = False,
    force: Force = False,
    how: Annotated[
        Format | None, option("--format", "table|json|csv", _("Print the results, in place of writing a file."))
    ] = None,
) -> None:
    paths = {path.resolve(): path for path in [find_run(name) for name in names or ()] or [find_run(None)]}
    runs = [Run.load(path) for path in paths.values()]
    note(*(warning for run in runs for warning in run.warnings))
    if output or how is None:
        path = Path(output or (f"{runs[0].id}.html" if len(runs) == 1 else "overview.html"))
        may_write(path, force)
        export(runs, path, working=not no_working)
        note(_("Saved as {path}", path=path))
    if how is Format.JSON:
        say_json_text(json_of(runs))
    elif how is Format.CSV:
        say_csv(data_rows(runs))
    elif how is Format.TABLE:
        for run in runs:
            say_results(run)
