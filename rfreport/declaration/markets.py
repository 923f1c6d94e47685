"""Which markets each mode and report number is for."""

import re
from collections.abc import Iterator, Sequence

from rfreport.declaration.models.document import Paperwork
from rfreport.declaration.models.emissions import Emissions
from rfreport.declaration.resolved import Market, Radio, Vocabulary
from rfreport.errors import listed, quoted, suggest
from rfreport.inputs import tree
from rfreport.inputs.intake import Intake
from rfreport.inputs.tree import Mapping, Node, Scalar

KEY = "markets"


def names_in(node: Node | None) -> Iterator[tuple[str, Node]]:
    """Each name as it is written, with the value that holds it."""
    for item in tree.items_of(node):
        if isinstance(item, Scalar) and item.text.strip():
            yield from ((name.strip(), item) for name in re.split("[,;]", item.text))


def read_markets(holder: Mapping, key: str, vocabulary: Vocabulary, intake: Intake) -> tuple[str, ...]:
    """The markets that a transmitter or mode names, each by its usual name."""
    node = holder.get(KEY)
    if isinstance(node, tree.Sequence) and not node.items:
        intake.refuse(node.place, f"{key}.{KEY}", "the list is empty.", "Name a market, or delete the line.")
    found = (_market(name, item, f"{key}.{KEY}", vocabulary, intake) for name, item in names_in(node))
    return tuple(sorted({market.name for market in found if market}))


def _market(name: str, node: Node, key: str, vocabulary: Vocabulary, intake: Intake) -> Market | None:
    if name.lower() not in vocabulary.markets:
        names = dict.fromkeys(each.name for each in vocabulary.markets.values())
        intake.refuse(node.place, key, f"{quoted(name)} is no market.", suggest(name.lower(), names))
    return vocabulary.markets.get(name.lower())


def markets_of(rules: Sequence[str], vocabulary: Vocabulary) -> list[Market]:
    markets = dict.fromkeys(vocabulary.markets.values())
    return list(dict.fromkeys(market for name in rules for market in markets if name in market.rules))


def check_radio(radio: Radio, own: Mapping, vocabulary: Vocabulary, intake: Intake) -> None:
    """A mode's own markets replace its transmitter's, which could take the radio out of one unnoticed."""
    key = f"transmitters.{radio.name}"
    named = read_markets(own, key, vocabulary, intake)
    lacking = [name for name in named if not any(mode.is_for(name) for mode in radio.modes.values())]
    if lacking and not intake.problems:
        message = f"no mode of {radio.name} is for {listed(lacking)}, since each has markets of its own."
        intake.refuse(own.items[KEY].place, f"{key}.{KEY}", message, "Add it to a mode, or take it out here.")


def warn_of_gaps(radios: Sequence[Radio], markets: Sequence[Market], intake: Intake) -> None:
    """A radio is seldom meant to be absent from a market that is assessed, unless that is clearly said.

    It is not clear where only its modes have markets, or where no radio at all names that market.
    """
    named = {name for radio in radios for mode in radio.modes.values() for name in mode.markets}
    for radio in radios:
        written = [each for each in radio.written if each.key == KEY]
        is_said = any(each.mode is None for each in written)
        absent = (m.name for m in markets if not any(mode.is_for(m.name) for mode in radio.modes.values()))
        lacking = [name for name in absent if not is_said or name not in named]
        if lacking and written:
            message = (
                f"no mode of {radio.name} is for {listed(lacking)}, so it is not assessed there.\n"
                '  If that is meant, give every radio its own "markets".'
            )
            intake.warn("no-mode-for-market", written[0].place, message)


def check_emissions(
    emissions: Emissions, radios: Sequence[Radio], node: Node, vocabulary: Vocabulary, intake: Intake
) -> None:
    modes = next((each.modes for each in radios if each.name == emissions.transmitter), {})
    for market in markets_of(emissions.rules, vocabulary):
        tested = (name for name in emissions.modes or modes if name in modes)
        if others := [quoted(name) for name in tested if not modes[name].is_for(market.name)]:
            message = f"the tests are for {market.name}, and {listed(others)} is not used there."
            intake.refuse(node.place, "emissions", message, 'Name the modes that were tested under "modes".')


def check_numbers(paperwork: Paperwork, device: Mapping, vocabulary: Vocabulary, intake: Intake) -> None:
    written, report, key = tree.find(device, "report", "numbers"), paperwork.report, "report.numbers"
    if not isinstance(written, Mapping):
        return
    holders: dict[str, str] = {}
    for name, market, node in _numbered(written, vocabulary, intake):
        number = report.numbers.get(name, "")
        if number == report.number and market.shares_a_report:
            continue
        other = holders.setdefault(number, name)
        if other != name or (number == report.number and len(report.numbers) > 1):
            message = f"{quoted(number)} is also the number of {other if other != name else 'the report'}."
            intake.refuse(node.place, key, message, "Give each market's report its own number.")


def _numbered(written: Mapping, vocabulary: Vocabulary, intake: Intake) -> Iterator[tuple[str, Market, Node]]:
    seen: set[Market] = set()
    for name, node in written.present().items():
        market = _market(name, node, "report.numbers", vocabulary, intake)
        if market in seen:
            intake.refuse(node.place, "report.numbers", f"{quoted(name)} has a number already.", "Keep one.")
        elif market and tree.text_at(node):
            seen.add(market)
            yield name, market, node
