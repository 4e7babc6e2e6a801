"""A short cut past Typer's parser, which takes longer to set itself up than a whole `calc` takes to run.

It reads the same declarations, and takes only command lines with nothing odd in them. The rest go to Typer.
"""

from collections.abc import Callable
from inspect import signature
from typing import Any, get_args

from typer.models import OptionInfo

from labtui.cli.options import Text, Texts
from labtui.cli.output import Format


def plain_arguments(function: Callable[..., object], arguments: list[str]) -> dict[str, Any] | None:
    options, places, required = {}, [], set()
    for name, parameter in signature(function).parameters.items():
        kind, info = get_args(parameter.annotation)
        if isinstance(info, OptionInfo):
            options[info.default] = name, kind  # inside Annotated, Typer keeps the option's name there
        elif kind in (str, Text):
            places.append(name)
        required |= {name} if parameter.default is parameter.empty else set()
    values: dict[str, Any] = {}
    remaining = iter(arguments)
    for word in remaining:
        if word not in options:
            if word.startswith("-") or not places:
                return None
            values[places.pop(0)] = word
            continue
        name, kind = options[word]
        value = True if kind is bool else next(remaining, "-")
        if str(value).startswith("-"):
            return None
        if kind == Texts:
            values.setdefault(name, []).append(value)
        elif kind in (bool, Text):
            values[name] = value
        elif kind is Format and value in list(Format):
            values[name] = Format(str(value))
        else:
            return None
    return values if required <= values.keys() else None
