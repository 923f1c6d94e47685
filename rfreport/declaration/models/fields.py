"""The strict base model, and the types that turn text into values."""

import datetime
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetCoreSchemaHandler
from pydantic_core import core_schema

from rfreport.errors import suggest
from rfreport.values import quantities, shares, units
from rfreport.values.dates import read_date
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Amount

T = TypeVar("T")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# An editor types `1.10` as a number and `NO` as a boolean, where we read text.
ANY_SCALAR = {"type": ["string", "number", "boolean"]}


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def key(description: str, default: Any = None) -> Any:
    return Field(default, description=description)


def required(description: str) -> Any:
    return Field(description=description)


@dataclass(frozen=True, eq=False)
class ReadWith:
    """Marks a field as one scalar, read by `reader` and shown to editors as `schema`."""

    reader: Callable[[str], object]
    schema: dict[str, Any]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_plain_validator_function(self._read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.schema)

    def _read(self, value: object) -> object:
        if not isinstance(value, str):
            hint = "Write one value. Text that starts with a bracket, or holds a colon, needs quotes."
            raise BadValueError("must be a single value.", hint)
        if not value.strip():
            raise BadValueError("has no value.", "Give one, or delete its line.")
        return self.reader(value)


class _ReadChains(ReadWith):
    """One power, or a list with one for each chain."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [dict(self.schema), {"type": "array", "items": dict(self.schema)}]}

    def _read(self, value: object) -> object:
        if not isinstance(value, list):
            return super()._read(value)
        if not value or not all(isinstance(item, str) for item in value):
            raise BadValueError("is not a list of powers.", 'Write one for each chain: "[17 dBm, 17.5 dBm]".')
        try:
            return quantities.total_power([quantities.read_power(item, "conducted") for item in value])
        except BadValueError as error:
            raise BadValueError(f"the power of a chain {error.message}", error.hint) from error


def read_text(text: str) -> str:
    if _CONTROL.search(text):
        raise BadValueError("holds a control character.", "Delete it.")
    return unicodedata.normalize("NFC", text.strip())


def read_name(text: str) -> str:
    return " ".join(read_text(text).split())


def choice(*words: str, fillers: str = "", **aliases: str) -> ReadWith:
    """One of `words`, or an alias. `fillers` may stand around it, as in "uncontrolled environment"."""
    known = {word.replace("-", "_"): word for word in words} | aliases

    def meanings(phrase: str) -> list[str]:
        own = [word for word in re.findall(r"[^\s_-]+", phrase) if word not in fillers.split()]
        whole = "_".join(own)
        return [known[whole]] if whole in known else [known.get(word, "") for word in own]

    def read(text: str) -> str:
        written = unicodedata.normalize("NFKC", text).strip().lower()
        # The regulations name a thing twice: "Occupational/Controlled". All the names must agree.
        meant = {each for phrase in re.split(r"[/(),&]", written) for each in meanings(phrase)}
        if len(meant) != 1 or not meant <= set(words):
            raise BadValueError(f"is not one of: {', '.join(words)}.", suggest(written, words))
        return meant.pop()

    also = (alias.replace("_", " ") for alias in aliases)
    return ReadWith(read, {"enum": [*words, *also], "examples": list(words)})


def matching(pattern: str, what: str, convert: Callable[[str], object] = str) -> ReadWith:
    def read(text: str) -> object:
        if not re.fullmatch(pattern, text.strip()):
            raise BadValueError("cannot be used here.", f"Write {what}.")
        return convert(text.strip())

    return ReadWith(read, {"type": ["string", "integer"], "pattern": f"^(?:{pattern})$"})


def _read_flag(text: str) -> bool:
    word = text.strip().lower()
    if word not in ("true", "yes", "on", "false", "no", "off"):
        raise BadValueError("is neither true nor false.", "Write true or false.")
    return word in ("true", "yes", "on")


def quantity(reader: Callable[[str], object], example: str) -> ReadWith:
    return ReadWith(reader, {"type": "string", "pattern": r"[0-9０-９]", "examples": [example]})


def amount(kind: units.Kind) -> ReadWith:
    return quantity(partial(quantities.read_amount, kind=kind), kind.example)


def claim(*kinds: units.Kind) -> ReadWith:
    return ReadWith(partial(quantities.read_claim, kinds=kinds), {"type": ["string", "number"]})


def _as_list(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _by_name(value: object) -> object:
    if isinstance(value, list):
        return {str(number): item for number, item in enumerate(value, 1)}
    return value if isinstance(value, dict) else {"": value}


class _AlsoAccepts:
    """Tells editors of the shorter forms that a list or mapping may take."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        full = handler(schema)
        if "items" in full:
            return {"anyOf": [full["items"], full]}
        one = full["additionalProperties"]
        return {"anyOf": [one, {"type": "array", "items": one}, full]}


OneOrMore = Annotated[tuple[T, ...], BeforeValidator(_as_list), _AlsoAccepts()]
# One value, a list of them, or a mapping from a name to each.
Named = Annotated[dict[str, T], BeforeValidator(_by_name), _AlsoAccepts()]

Text = Annotated[str, ReadWith(read_text, ANY_SCALAR)]
Name = Annotated[str, ReadWith(read_name, ANY_SCALAR)]
Flag = Annotated[bool, ReadWith(_read_flag, {"enum": [True, False, "yes", "no", "on", "off"]})]
Count = Annotated[int, matching(r"[1-9][0-9]{0,5}", "a whole number from 1", int)]
Date = Annotated[
    datetime.date, ReadWith(read_date, {"type": ["string", "integer"], "examples": ["2026-12-18"]})
]

Band = Annotated[
    quantities.Band,
    ReadWith(
        quantities.read_band, {"type": ["string", "array"], "examples": ["2402-2480 MHz", "LTE Band 13"]}
    ),
]
Eirp = Annotated[quantities.Power, quantity(partial(quantities.read_power, key="eirp"), "17 ± 1 dBm")]
Erp = Annotated[quantities.Power, quantity(partial(quantities.read_power, key="erp"), "17 ± 1 dBm")]
ChainPower = Annotated[
    quantities.Power,
    _ReadChains(partial(quantities.read_power, key="conducted"), quantity(str, "17 dBm").schema),
]
FieldStrength = Annotated[
    quantities.FieldStrength, quantity(quantities.read_field_strength, units.FIELD_LEVEL.example)
]
Share = Annotated[shares.Share, quantity(shares.read_share, "25 %")]
Efficiency = Annotated[shares.Share, ReadWith(shares.read_efficiency, {"type": ["string", "number"]})]
RadiatedLimit = Annotated[quantities.RadiatedLimit, quantity(quantities.read_radiated_limit, "3 W ERP")]
Tolerance = Annotated[quantities.Tolerance, quantity(quantities.read_tolerance, "1 dB")]
Gain = Annotated[quantities.Gain, quantity(quantities.read_gain, "2.5 dBi")]
Separation = Annotated[Amount, quantity(quantities.read_separation, "20 cm")]
Frequency = Annotated[Amount, amount(units.FREQUENCY)]
Size = Annotated[Amount, amount(units.SIZE)]
Time = Annotated[Amount, amount(units.TIME)]
Loss = Annotated[Amount, amount(units.LOSS)]
EField = Annotated[Amount, amount(units.E_FIELD)]
HField = Annotated[Amount, amount(units.H_FIELD)]
Sar = Annotated[Amount, quantity(quantities.read_sar, units.SAR.example)]
Sar10g = Annotated[Amount, quantity(quantities.read_sar_10g, units.SAR.example)]
Density = Annotated[Amount, amount(units.DENSITY)]
Current = Annotated[Amount, amount(units.CURRENT)]
Reading = Annotated[Amount, amount(units.READING)]
Factor = Annotated[Amount, amount(units.FACTOR)]
