"""The frequency of one row: as written, or from the name of its band or channel."""

import re

from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Scalar
from rfreport.notation import exact
from rfreport.tables.entries import Entry, Item
from rfreport.tables.headings import tidy
from rfreport.tables.ledger import CellFate
from rfreport.tables.levels import RowError
from rfreport.tables.named_bands import Neighbours as Neighbours
from rfreport.tables.named_bands import by_name, channel_of, texts_of
from rfreport.tables.notes import Notes
from rfreport.values import bands, quantities
from rfreport.values.band_numbers import NUMBERS_BELOW
from rfreport.values.band_plans import BLUETOOTH, CELLULAR, MESH
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import Band

_LOW, _HIGH = (
    ("low", "lower", "lowest", "start", "min", "from"),
    ("high", "highest", "upper", "stop", "end", "max", "to"),
)
_GHZ = r"(?:2[.,]45?|5(?:[.,][2-8])?|6)"
_BAND_LABEL = re.compile(rf"(?i)(?:{_GHZ} ?(?:g(?:hz)?)? ?(?:[/&+]|, |and) ?)*{_GHZ} ?g(?:hz)?(?: bands?)?")
_WITH_CHANNEL = re.compile(
    r"(?i)(?:ch(?:annel)?\.? ?)?(\d{1,6}) ?[/(@:] ?(\d[\d.,]* ?(?:[mg]hz)?)\)?|(\d[\d.,]* ?(?:[mg]hz)?) "
    r"?[/(] ?ch(?:annel)?\.? ?(\d+)\)?"
)


def band_of(node: tree.Node | None) -> Band | None:
    try:
        return quantities.read_band(node.text) if isinstance(node, Scalar) else None
    except BadValueError:
        return None


def bands_of(node: tree.Node | None) -> list[Band]:
    """Each range of a value that may hold several. There are none if it cannot be read."""
    if not isinstance(node, Scalar):
        return []
    return [band for text in quantities.split_bands(node.text) if (band := band_of(Scalar(text, node.place)))]


def read_frequency(
    entry: Entry, radio: Mapping, notes: Notes, *, radio_name: str, others: Neighbours
) -> Scalar | None:
    """None where the transmitter's own is to be used."""
    items, declared = entry.filled("frequency"), bands_of(radio.get("frequency"))
    entry.mark(items, CellFate.USED, "the frequency")
    if len(items) == 1 and _is_label(entry, items[0], is_declared=bool(declared)):
        # A whole name in this column replaces the declared band, as a frequency there does.
        is_whole = any(band.name for band in bands_of(entry.scalar(items[0])))
        label = (items[0], _as_label(entry, items[0]))
        return by_name(entry, [] if is_whole else declared, radio_name, others, label=label)
    if written := _written(entry, items) if items else _in_labels(entry):
        _check_channel(entry, written)
        return written
    is_blank = "frequency" in entry.items and radio.get("frequency") is None
    if is_blank and not bands.read(*texts_of(entry)).choices:
        return None
    if notes.frequency and not channel_of(entry) and not declared and not entry.labels["band"]:
        return notes.frequency
    return by_name(entry, declared, radio_name, others)


def _is_label(entry: Entry, item: Item, *, is_declared: bool) -> bool:
    """Whether the cell names a band. "5 GHz" does so more often than it gives a frequency."""
    text = tidy(entry.scalar(item).text)
    if _BAND_LABEL.fullmatch(text):
        is_short_range = bands.families(entry.context) - {CELLULAR}
        return bool(
            is_short_range or item.meaning.has("band") or is_declared or not text.lower().endswith("hz")
        )
    text = tidy(item.cell.text)
    has_figures = re.search(r"(?i)hz\)$", text) and bands_of(entry.scalar(item))
    is_name = not text[:1].isdigit() or bands.families(text)
    if has_figures or not is_name or _WITH_CHANNEL.fullmatch(text):
        return False
    return bool(bands.read(text, *texts_of(entry)).choices)


def _as_label(entry: Entry, item: Item) -> str:
    text = tidy(entry.scalar(item).text)
    if not _BAND_LABEL.fullmatch(text):
        return tidy(item.cell.text)
    is_other = bands.families(entry.context) & {BLUETOOTH, MESH}
    return text if is_other else f"Wi-Fi {text}"


def _written(entry: Entry, items: list[Item]) -> Scalar:
    ends = [bool(item.meaning.has(*side)) for item in items for side in (_LOW, _HIGH)]
    if len(items) == 1 and any(ends):
        hint = "Give both the lowest and the highest frequency, or one column with the frequency or range."
        raise RowError(items[0], "the frequency range is unclear.", hint)
    scalars = [each for item in items for each in _listed(entry, item)]
    if len(scalars) == 1:
        return scalars[0]
    if (
        len(items) == 2
        and items[0].meaning.words == items[1].meaning.words
        and items[0].meaning.unit != items[1].meaning.unit
    ):
        return entry.said_twice(items)
    found = [band for scalar in scalars if (band := band_of(scalar))]
    if len(found) < len(scalars):
        return next(scalar for scalar in scalars if band_of(scalar) is None)
    return _spanning(found, scalars[0])


def _spanning(found: list[Band], first: Scalar) -> Scalar:
    low, high = min(band.low_mhz for band in found), max(band.high_mhz for band in found)
    return Scalar(f"{exact(low)}-{exact(high)} MHz", first.place)


def _listed(entry: Entry, item: Item) -> list[Scalar]:
    """The frequencies in a cell that may hold several, or a channel too."""
    text, unit = item.cell.text, item.meaning.unit
    if re.fullmatch(r"[\d.]+", text):
        return [entry.scalar(item)]
    pair = _WITH_CHANNEL.fullmatch(tidy(text))
    if pair and (pair[3] or item.meaning.has("channel") or re.match("(?i)ch", text)):
        parts = [pair[2] or pair[3]]
        if pair[1] and item.column.written.lower().lstrip().startswith("f") and not re.match("(?i)ch", text):
            parts = [pair[1]]  # "Frequency/Channel"
    else:
        parts = re.split(r" ?[/;&、\n] ?(?=\d)|, (?=\d)|(?<=\d{4}),(?=\d{4})", text)
        unit = last[0] if (last := re.search(r"(?i)[kmg]hz$", parts[-1])) else unit
    return [entry.numbers.scalar(item.cell._replace(text=part.strip()), unit) for part in parts]


def _in_labels(entry: Entry) -> Scalar | None:
    """A frequency under "Channel" or "Band", or across the columns."""
    cells = [
        *filter(None, [entry.across]),
        *(item.cell for role in ("channel", "band") for item in entry.filled(role)),
    ]
    for cell in cells:
        text = tidy(cell.text)
        found = re.search(
            r"(?i)(?<![\w.])(\d{3,5}(?:\.\d+)?(?: ?[-~] ?\d{3,5}(?:\.\d+)?)?) ?(mhz)?\)?$", text
        )
        # Cellular channel numbers look like frequencies.
        is_cellular = CELLULAR in bands.families(entry.context)
        if (
            found
            and float(re.split(r"[-~ ]", found[1])[0]) >= NUMBERS_BELOW
            and (found[2] or (not is_cellular and (cell is entry.across or found.start())))
        ):
            return Scalar(f"{found[1]} MHz", entry.ledger.page.place_of(cell))
    return None


def _check_channel(entry: Entry, written: Scalar) -> None:
    band, number = band_of(written), channel_of(entry)
    if not band or not number:
        return
    choices = bands.read(*texts_of(entry, channels=number)).choices
    named = [each for choice in choices for each in choice if " channel " in each.name]
    if named and not any(each.overlaps(band.low_mhz - 1, band.high_mhz + 1) for each in named):
        entry.ledger.warn(
            "implausible", entry.first, f"channel {number} is not at {band}, which is the frequency used."
        )
