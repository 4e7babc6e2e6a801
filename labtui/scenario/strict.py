"""Models that note each fault with its line and carry on, so that one pass lists them all."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from labtui.base.errors import FileError, InputError, Problem, suggestion
from labtui.base.i18n import LANGUAGES, Label, Msg, Words
from labtui.bench.quantities import Quantity, parse_number, parse_quantity
from labtui.bench.units import Kind
from labtui.scenario.yaml_tree import Items, Keys, Node, Scalar, line_of, parse_tree

T = TypeVar("T")


@dataclass
class Notes:
    """What is wrong with the file being read."""

    file: str
    problems: list[Problem] = field(default_factory=list)
    texts: list[tuple[int, Words]] = field(default_factory=list)

    def add(self, line: int, message: Label, *, warning: bool = False) -> None:
        problem = Problem(self.file, line, message, warning)
        if not any(line == other.line and str(problem) == str(other) for other in self.problems):
            self.problems.append(problem)

    @property
    def failed(self) -> bool:
        return any(not problem.warning for problem in self.problems)


def _add_required(schema: dict[str, Any], model: Any) -> None:
    for entry in schema["properties"].values():
        entry.pop("default", None)
    if model.REQUIRED:
        schema["required"] = list(model.REQUIRED)


class Model(BaseModel):
    """Every field has a default, which stands in for a faulty value while the rest is checked."""

    model_config = ConfigDict(extra="forbid", defer_build=True, json_schema_extra=_add_required)
    REQUIRED: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def from_yaml(cls, text: str, notes: Notes, version: int) -> Self:
        tree = parse_tree(text, notes.file, notes.problems)
        stated = tree.get(Scalar("labtui")) if isinstance(tree, Keys) else None
        if stated is None:
            raise FileError.at(notes.file, 1, Msg("This is not a labtui file: it has no line “labtui: 1”."))
        if stated != str(version):
            newer = Msg("It is in format {found}, newer than this labtui knows. Upgrade labtui.", found=stated)
            known = isinstance(stated, str) and stated.isdecimal() and stated.strip("0") not in ("", "1")
            raise FileError.at(notes.file, stated.line, newer if known else Msg("Write “labtui: 1” here."))
        return cls.model_validate(tree, context=notes)

    def line(self, *path: str | int) -> int:
        return line_of(self.__dict__.get("node"), *path)

    def has(self, key: str) -> bool:
        """Whether the file gives this key, be its value sound or not."""
        return key in self.__dict__.get("node", ())

    @model_validator(mode="wrap")
    @classmethod
    def _check_keys(cls, node: Node, handler: Callable[[Any], Self], info: ValidationInfo) -> Self:
        notes = _notes(info)
        known = [entry.alias or name for name, entry in cls.model_fields.items()]
        given = Keys()
        given.line = node.line
        if not isinstance(node, Keys):
            notes.add(node.line, Msg("This needs keys with values, such as: {keys}.", keys=", ".join(known[:4])))
        else:
            for key, value in node.items():
                if key not in known:
                    notes.add(key.line, _unknown(key, value, known))
                    near = [name for name in get_close_matches(key.lower(), known, 1, 0.65) if name not in node]
                    if not near:
                        continue
                    line, key = key.line, Scalar(near[0])
                    key.line = line
                given[key] = value
            for name in cls.REQUIRED:
                if name not in given:
                    notes.add(node.line, Msg("“{key}” is missing here. Add it.", key=name))
        model = handler(dict(given))
        model.__dict__["node"] = given
        return model

    @field_validator("*", mode="wrap")
    @classmethod
    def _check_value(cls, node: Node, handler: Callable[[Any], Any], info: ValidationInfo) -> Any:
        entry = cls.model_fields[str(info.field_name)]
        try:
            return handler(node)
        except ValidationError as error:
            for fault in error.errors():
                cause = fault.get("ctx", {}).get("error") or _EXPECTED.get(fault["type"], fault["msg"])
                message = Msg("{key}: {cause}", key=entry.alias or info.field_name, cause=cause)
                _notes(info).add(line_of(node, *fault["loc"]), message)
            return entry.get_default(call_default_factory=True)


def _notes(info: ValidationInfo) -> Notes:
    assert isinstance(info.context, Notes)
    return info.context


def _unknown(key: str, value: Node, known: Any) -> Msg:
    if value == "" and (" " in key or not key.isascii() or key.lower() in ("please", "then")):
        return Msg("“{key}” was cut off from a text by a comma. Put the whole text in quotes.", key=key)
    return Msg("Unknown key “{key}”. {hint}", key=key, hint=suggestion(key, known))


_EXPECTED = {
    "list_type": Msg("this needs a list, in [brackets] or as lines that start with a dash."),
    "dict_type": Msg("this needs names with values, as in {example}.", example="{name: value}"),
}


def scalar(parse: Callable[[str], T], schema: dict[str, Any] | None = None) -> Any:
    """The annotation of a value that `parse` reads from text."""

    def validate(node: Node) -> T:
        if not isinstance(node, str):
            raise InputError(
                Msg("this needs a single value. If it is text with a colon or brackets, put it in quotes.")
            )
        if not node.strip():
            raise InputError(Msg("the value is missing."))
        return parse(node.strip())

    return _Both(PlainValidator(validate), WithJsonSchema(schema or {"type": ["string", "number", "boolean"]}))


class _Both:
    """Two annotations as one."""

    __is_annotated_types_grouped_metadata__ = True

    def __init__(self, *annotations: Any) -> None:
        self.annotations = annotations

    def __iter__(self) -> Any:
        return iter(self.annotations)


def one_of(*choices: str) -> Any:
    def parse(text: str) -> str:
        if text not in choices:
            raise InputError(Msg("“{text}” is not known. {hint}", text=text, hint=suggestion(text, choices)))
        return text

    return scalar(parse, {"enum": list(choices)})


def quantity(*kinds: Kind, above_zero: bool = True) -> Any:
    def parse(text: str) -> Quantity:
        found = parse_quantity(text, *kinds)
        if found.value < 0 or (above_zero and found.value == 0):
            raise InputError(Msg("{text} must be above zero.", text=text))
        return found

    return scalar(parse, {"type": "string", "examples": [kinds[0].example]})


def _name(text: str) -> str:
    if not re.fullmatch(r"\w[\w.-]{0,39}", text):
        raise InputError(Msg("“{text}” cannot be a name. Use up to 40 letters, digits and dashes.", text=text))
    return text


def _count(text: str) -> int:
    if not re.fullmatch("[0-9]{1,6}", text):
        raise InputError(Msg("“{text}” is not a whole number.", text=text))
    return int(text)


def _flag(text: str) -> bool:
    if text.lower() not in ("true", "yes", "on", "false", "no", "off"):
        raise InputError(Msg("“{text}” must be true or false.", text=text))
    return text.lower() in ("true", "yes", "on")


def _words(node: Node, info: ValidationInfo) -> Words:
    versions = node if isinstance(node, Keys) else {"": node}
    for key, text in versions.items():
        if key and key not in LANGUAGES:
            raise InputError(
                Msg(
                    "“{key}” is not one of the languages en, ru, uk. "
                    "If it is part of a text with a comma or a colon, put the whole text in quotes.",
                    key=key,
                )
            )
        if not isinstance(text, str) or not text.strip():
            raise InputError(Msg("this needs a text. If it holds a colon or brackets, put it in quotes."))
    if not versions:
        raise InputError(Msg("the value is missing."))
    words = Words({str(key): str(text).strip("\n") for key, text in versions.items()})
    _notes(info).texts.append((node.line, words))
    return words


def _listed(node: Node) -> Node:
    if not isinstance(node, Scalar):
        return node
    items = Items([node] if node else [])
    items.line = node.line
    return items


_STRING = {"type": "string"}
_BY_LANGUAGE = {"type": "object", "properties": dict.fromkeys(LANGUAGES, _STRING), "additionalProperties": False}
_WORD = {"type": ["string", "number", "boolean"]}

Raw = Annotated[str, scalar(str)]
Name = Annotated[str, scalar(_name)]
Names = Annotated[
    list[Name], BeforeValidator(_listed), WithJsonSchema({"anyOf": [_WORD, {"type": "array", "items": _WORD}]})
]
Number = Annotated[float, scalar(parse_number, {"type": ["number", "string"]})]
Count = Annotated[int, scalar(_count, {"type": "integer", "minimum": 0})]
Flag = Annotated[bool, scalar(_flag, {"type": ["boolean", "string"]})]
Text = Annotated[Words, PlainValidator(_words), WithJsonSchema({"anyOf": [_WORD, _BY_LANGUAGE]})]
Duration = Annotated[Quantity, quantity(Kind.TIME)]
OneOrMany = BeforeValidator(_listed)
