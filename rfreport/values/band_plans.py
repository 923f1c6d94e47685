"""The bands and channels of each radio system, from `bands.yaml`."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rfreport.notation import span
from rfreport.packaged import read_data

WIFI, BLUETOOTH, MESH, CELLULAR, OTHER = "Wi-Fi", "Bluetooth", "802.15.4", "cellular", "other"
UPLINK, DOWNLINK = "uplink", "downlink"


class Named(NamedTuple):
    """A range, under a name that is read as this range again."""

    name: str
    low_mhz: float
    high_mhz: float

    def __str__(self) -> str:
        return f"{self.name} ({span(self.low_mhz, self.high_mhz)} MHz)"

    def holds(self, low_mhz: float, high_mhz: float) -> bool:
        return self.low_mhz <= low_mhz and high_mhz <= self.high_mhz

    def overlaps(self, low_mhz: float, high_mhz: float) -> bool:
        """Neighbouring bands share an edge, which is no overlap."""
        is_one_frequency = low_mhz == high_mhz or self.low_mhz == self.high_mhz
        shared_mhz = min(self.high_mhz, high_mhz) - max(self.low_mhz, low_mhz)
        return shared_mhz >= 0 if is_one_frequency else shared_mhz > 0


# What one name may mean. With more than one range, it is ambiguous.
Choice = tuple[Named, ...]


@dataclass(frozen=True, eq=False)
class System:
    """One way to number bands and channels, in one direction. `bands.yaml` explains the fields."""

    name: str
    family: str
    usual: Choice
    labels: dict[str, Named]
    numbers: dict[str, dict[str, Choice]]
    plans: tuple[str, ...]
    has_versions: bool


@cache
def data() -> Any:
    return read_data(Path(__file__).with_name("bands.yaml"))


def distinct(found: Iterable[Named]) -> Choice:
    """Each range once, under its first name."""
    first: dict[tuple[float, float], Named] = {}
    for each in found:
        first.setdefault((each.low_mhz, each.high_mhz), each)
    return tuple(first.values())


def _ends(name: str, written: str) -> Named:
    low, high = map(float, written.split("-"))
    return Named(name, low, high)


def unlicensed(names: Iterable[str]) -> Choice:
    return tuple(_ends(name, data()["unlicensed"]["bands"][name]) for name in names)


@cache
def system(name: str, link: str = UPLINK) -> System:
    entry = data()["systems"][name]
    numbers: dict[str, dict[str, Choice]]
    if entry["family"] == CELLULAR:
        known = _cellular(name, entry["name"], link)
        # GSM's bands have labels, but no numbers.
        numbers = {"band": {number: (band,) for number, band in known.items() if int(number) < 300}}
    else:
        known = {band.name: band for band in unlicensed(data()["unlicensed"]["bands"])}
        numbers = {
            marker: {number: unlicensed(names) for number, names in table.items()}
            for marker, table in entry.get("numbers", {}).items()
        }
    return System(
        name,
        entry["family"],
        usual=unlicensed(entry.get("usual", ())),
        labels={label: known[band] for label, band in entry.get("labels", {}).items()},
        numbers=numbers,
        plans=tuple(entry.get("plans", ())),
        has_versions="versions" in entry,
    )


def _cellular(name: str, form: str, link: str) -> dict[str, Named]:
    table, stem = data()["cellular"][name], form.removesuffix("N")
    found = {number: _ends(stem + number, ends) for number, ends in table["bands"].items()}
    if link == DOWNLINK:
        found |= {n: _ends(f"{stem}{n} {DOWNLINK}", ends) for n, ends in table["downlinks"].items()}
    return dict(sorted(found.items(), key=lambda item: int(item[0])))


@cache
def _channels(plan: str) -> dict[int, tuple[float, float]]:
    found = {}
    for run in data()["channels"]["plans"][plan]:
        first, last, step = map(int, run[:3])
        first_mhz, spacing_mhz, width_mhz = map(float, [*run, 0][3:6])
        for number in range(first, last + 1, step):
            mhz = first_mhz + (number - first) * spacing_mhz
            found[number] = (round(mhz - width_mhz / 2, 3), round(mhz + width_mhz / 2, 3))
    return found


def channels(own: System, first: int, last: int) -> Choice:
    """What a run of channels spans, in each of the system's plans that has both of its ends."""
    found = []
    for plan in own.plans:
        known = _channels(plan)
        if first in known and last in known and first <= last:
            edges = [mhz for number, ends in known.items() if first <= number <= last for mhz in ends]
            run = str(first) if first == last else f"{first}-{last}"
            found.append(Named(f"{plan} channel {run}", min(edges), max(edges)))
    return distinct(found)
