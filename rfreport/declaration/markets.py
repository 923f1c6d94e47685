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


def read_markets(holder: Mapping, key: str, vocabulary: Vocabulary, intake: Intake) -> tuple[str, ...]:
    """The markets that a transmitter or mode names, each by its usual name."""
    node = holder.get(KEY)
    if isinstance(node, tree.Sequence) and not node.items:
        intake.refuse(node.place, f"{key}.{KEY}", "the list is empty.", "Name a market, or delete the line.")
    written = (
        (name.strip(), item)
        for item in tree.items_of(node)
        if isinstance(item, Scalar) and item.text.strip()
        for name in re.split("[,;]", item.text)
    )
    found = (_market(name, item, f"{key}.{KEY}", vocabulary, intake) for name, item in written)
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
    """A radio with regional modes is seldom meant to be absent from a market that is assessed."""
    for radio in radios:
        lacking = [m.name for m in markets if not any(mode.is_for(m.name) for mode in radio.modes.values())]
        by_mode = [each for each in radio.written if each.key == KEY and each.mode is not None]
        is_said = any(each.key == KEY and each.mode is None for each in radio.written)
        if lacking and by_mode and not is_said:
            message = (
                f"no mode of {radio.name} is for {listed(lacking)}, so it is not assessed there.\n"
                f'  Add that to a mode\'s "markets", or say where {radio.name} is used in its own "markets".'
            )
            intake.warn("no-mode-for-market", by_mode[0].place, message)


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
