"""The frequency of one row: as written, or from the name of its band or channel."""

import re

from rfreport.doubts import Open
from rfreport.errors import quoted
from rfreport.inputs import tree
from rfreport.inputs.tree import Mapping, Scalar
from rfreport.notation import exact
from rfreport.tables.apply.entries import Entry, Item
from rfreport.tables.apply.levels import RowError
from rfreport.tables.apply.named_bands import Neighbours, by_name, channel_of, texts_of
from rfreport.tables.texts import tidy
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
_IN_LABEL = re.compile(
    r"(?i)(?<![\d.])(?<![a-z]{3})(?<!gsm |pcs |dcs )(?!802\.1)"
    r"(?P<figures>(?P<low>\d{3,6}(?:\.\d+)?)(?: ?[-~] ?\d{3,5}(?:\.\d+)?)?)(?: ?(?P<unit>mhz))?(?![\w.])"
)
# Where a bare number is far more often a frequency than a cellular channel.
_UNLICENSED_MHZ = ((300, 470), (862, 928), (2400, 2500), (5150, 7125))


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


def read_frequency(entry: Entry, radio: Mapping, *, radio_name: str, others: Neighbours) -> Scalar | None:
    """None where the transmitter's own is to be used."""
    items, declared = entry.filled("frequency"), bands_of(radio.get("frequency"))
    if len(items) == 1 and _is_label(entry, items[0], is_declared=bool(declared)):
        # A whole name in this column replaces the declared band, as a frequency there does.
        is_whole = any(band.name for band in bands_of(entry.scalar(items[0])))
        label = (items[0], _as_label(entry, items[0]))
        return by_name(entry, [] if is_whole else declared, radio_name, others, label=label)
    if written := _written(entry, items) if items else _in_labels(entry, declared):
        _check_channel(entry, written, others)
        return written
    is_blank = "frequency" in entry.items and radio.get("frequency") is None
    if is_blank and not bands.read(*texts_of(entry)).choices:
        return None
    if entry.stated.frequency and not channel_of(entry) and not declared and not entry.labels["band"]:
        return entry.stated.frequency
    named = by_name(entry, declared, radio_name, others)
    if downlinks := entry.filled("downlink"):
        # With no uplink beside it, a downlink may be where the device sends, as a base station does.
        downlink, other = _written(entry, downlinks), named or radio.get("frequency")
        return Scalar("; ".join(filter(None, (tree.text_at(other), downlink.text))), downlink.place)
    return named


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


def _in_labels(entry: Entry, declared: list[Band]) -> Scalar | None:
    """A frequency under "Channel" or "Band", or across the columns. Cellular channels look alike."""
    cells = [item.cell for role in ("channel", "band") for item in entry.filled(role)]
    for cell in filter(None, (entry.across, *cells)):
        text, place = tidy(cell.text), entry.sheet.page.place_of(cell)
        numbers = [each for each in _IN_LABEL.finditer(text) if float(each["low"]) >= NUMBERS_BELOW]
        if not numbers:
            continue
        named = [each for choice in bands.read(*texts_of(entry)).choices for each in choice]
        known = [(each.low_mhz, each.high_mhz) for each in named] + [
            (each.low_mhz, each.high_mhz) for each in declared
        ]
        last, is_cellular = numbers[-1], CELLULAR in bands.families(entry.context)
        sure = [each for each in numbers if each["unit"]] or [
            each for each in numbers if any(low <= float(each["low"]) <= high for low, high in known)
        ]
        follows_channel = re.search(r"\d ?[/(@:] ?$|(?i:low|mid|high)\w* ?\(?$", text[: last.start()])
        is_plainly_mhz = follows_channel or not last["figures"].isdecimal()
        is_alone_across = cell is entry.across and text == last["figures"]
        if not sure and is_plainly_mhz and not (named and is_cellular):
            sure = [last]
        elif not sure and is_alone_across and not is_cellular:
            sure = [last]
            if not bands.technologies(entry.context) and not _is_unlicensed(float(last["low"])):
                message = f"{quoted(text)} is read as MHz, and may be the number of a cellular channel."
                entry.doubts.append(Open(place, message, "Name the band in a title, or write the unit."))
        if sure:
            return Scalar(f"{sure[-1]['figures']} MHz", place)
    return None


def _is_unlicensed(mhz: float) -> bool:
    return any(low <= mhz <= high for low, high in _UNLICENSED_MHZ)


def _check_channel(entry: Entry, written: Scalar, others: Neighbours) -> None:
    number = channel_of(entry)
    # Reading a name takes long, and many rows differ only in their rate.
    key = (
        number,
        written.text,
        entry.labels["mode"].partition(" ")[0],
        entry.labels["band"],
        entry.labels["technology"],
    )
    if not number or key in others.checked or not (band := band_of(written)):
        return
    others.checked.add(key)
    choices = bands.read(*texts_of(entry, channels=number)).choices
    named = [each for choice in choices for each in choice if " channel " in each.name]
    if named and not any(each.overlaps(band.low_mhz - 1, band.high_mhz + 1) for each in named):
        entry.sheet.warn(
            "implausible", entry.first, f"channel {number} is not at {band}, which is the frequency used."
        )
