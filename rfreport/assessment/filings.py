"""A device as the reports that are filed for it: one for each market, or one that two markets share."""

from dataclasses import replace
from typing import Any, NamedTuple

from rfreport.assessment.assess import Assessment, assess
from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.declaration.load import read_inputs
from rfreport.declaration.markets import KEY, markets_of
from rfreport.declaration.models.document import TEST_REPORT
from rfreport.declaration.resolved import Declaration, Market, Radio
from rfreport.errors import InputError, Problem, listed
from rfreport.regulators.registry import MARKETS, REGULATORS, RULE_SETS

Plain = dict[str, Any]
# These tell of the revisions of the report that has the plain number.
_OF_ONE_REPORT = ("history", "revision", "reason")


class _Plan(NamedTuple):
    markets: list[Market]
    # The market whose history it has. None for the plain history, which markets may share.
    market: str | None
    # Whether the device has other reports, so that this one needs a name and a number of its own.
    is_apart: bool = False
    is_beside_plain: bool = False


def reports_of(declaration: Declaration) -> list[Declaration]:
    """Each holds only its own markets' rules, radios and identifiers."""
    if declaration.is_one_report:
        return [declaration]
    plans = _plans(declaration)
    has_markets = any(mode.markets for radio in declaration.radios for mode in radio.modes.values())
    if any(each.market for each in plans) or has_markets or declaration.paperwork.report.numbers:
        return [_narrowed(declaration, each) for each in plans]
    return [declaration]


def assessed_reports(whole: Assessment) -> list[Assessment]:
    return [whole if each is whole.declaration else assess(each) for each in reports_of(whole.declaration)]


def _plans(declaration: Declaration) -> list[_Plan]:
    """Goes by the file's own rules too, so that a report is the same whichever the command asks for."""
    asked = markets_of(declaration.rules, VOCABULARY)
    every = markets_of((*declaration.rules_of_file, *declaration.rules), VOCABULARY)
    numbers, number = _numbers(declaration), declaration.paperwork.report.number
    if len(every) == 1:
        return [_Plan(asked, None if every[0].shares_a_report else every[0].name)]
    if (
        not numbers
        and all(each.shares_a_report for each in every)
        and _have_one_set_of_modes(declaration, every)
    ):
        return [_Plan(asked, None)]
    plain = [each for each in every if each.shares_a_report and number and numbers.get(each.name) == number]
    if not _have_one_set_of_modes(declaration, plain):
        message = f"{listed(each.name for each in plain)} have different radios, and cannot share a report."
        raise InputError(Problem(declaration.place, message, "Give each its own number.", "report.numbers"))
    together = [each for each in asked if each in plain]
    apart = [_Plan([each], each.name, True, bool(plain)) for each in asked if each not in plain]
    return [_Plan(together, None), *apart] if together else apart


def _numbers(declaration: Declaration) -> dict[str, str]:
    return {MARKETS[name.lower()].name: own for name, own in declaration.paperwork.report.numbers.items()}


def _modes_for(declaration: Declaration, market: Market) -> set[tuple[str, str]]:
    radios = declaration.radios
    return {
        (each.name, name) for each in radios for name, mode in each.modes.items() if mode.is_for(market.name)
    }


def _have_one_set_of_modes(declaration: Declaration, markets: list[Market]) -> bool:
    return all(_modes_for(declaration, each) == _modes_for(declaration, markets[0]) for each in markets)


def _narrowed(whole: Declaration, plan: _Plan) -> Declaration:
    """The inputs are narrowed and read again, so the report is just what its issued record will give."""
    modes = _modes_for(whole, plan.markets[0])
    if not modes:
        message = f"no transmitter is for {plan.markets[0].name}, so there is nothing to report there."
        raise InputError(
            Problem(whole.place, message, 'Add it to some "markets", or take it out of "rules".')
        )
    own = read_inputs(_inputs(whole, plan, modes), whole.path, VOCABULARY)
    paperwork, originals = own.paperwork, {radio.name: radio for radio in whole.radios}
    if plan.is_apart:
        report = paperwork.report.model_copy(update={"file": f"{whole.output_stem}-{plan.market}"})
        paperwork = paperwork.model_copy(update={"report": report})
    return replace(
        whole,
        market=plan.market,
        is_one_report=True,
        has_derived_number=plan.is_apart and plan.market not in _numbers(whole),
        paperwork=paperwork,
        rules=own.rules,
        conditions=own.conditions,
        radios=tuple(_as_written(radio, originals[radio.name]) for radio in own.radios),
        groups=own.groups,
        groups_assumed=own.groups_assumed,
        ungrouped=own.ungrouped,
        images={label: whole.images[label] for label in own.images},
        inputs=own.inputs,
        emissions=own.emissions,
        reading_doubts=whole.reading_doubts if own.emissions else (),
    )


def _as_written(radio: Radio, original: Radio) -> Radio:
    """Gives it back what inputs do not hold: places, doubts, and the power at which a result was issued."""
    doubts = (
        replace(doubt, stakes_db={key: db for key, db in doubt.stakes_db.items() if key[1] in radio.modes})
        for doubt in original.doubts
    )
    return replace(
        radio,
        modes={
            name: mode.model_copy(update={"evaluated": original.modes[name].evaluated})
            for name, mode in radio.modes.items()
        },
        places=original.places,
        written=tuple(each for each in original.written if each.key != KEY),
        doubts=tuple(doubt for doubt in doubts if doubt.stakes_db),
    )


def _inputs(whole: Declaration, plan: _Plan, modes: set[tuple[str, str]]) -> Plain:
    rules = {name for market in plan.markets for name in market.rules}
    foreign = _foreign_keys(plan.market)
    inputs: Plain = _without(whole.inputs, "emissions") | {
        "rules": [name for name in whole.rules if name in rules],
        "device": _without(whole.inputs["device"], *foreign),
        "transmitters": {
            name: _radio(name, keys, modes, foreign) for name, keys in whole.inputs["transmitters"].items()
        },
    }
    is_only_report = not plan.is_apart and not whole.paperwork.report.numbers and not plan.market
    standards = (
        [each for each in whole.emissions.rules if each in rules or is_only_report] if whole.emissions else []
    )
    if standards:
        inputs["emissions"] = whole.inputs["emissions"] | {"rules": standards}
    return inputs | {"report": _report(whole, plan, inputs["rules"], has_tests=bool(standards))}


def _foreign_keys(market: str | None) -> list[str]:
    """The identifiers that other markets give a device or a module."""
    others = [each for each in REGULATORS.values() if market not in (None, each.market)]
    identifiers = (each.identifier.key for each in others if each.identifier)
    return [*identifiers, *(key for each in others for key in each.device_names)]


def _radio(name: str, keys: Plain | None, modes: set[tuple[str, str]], foreign: list[str]) -> Plain | None:
    """None takes it out, as a variant would, so that groups and separations may go on naming it."""
    if keys is None or not any(radio == name for radio, _ in modes):
        return None
    own = _without(keys, KEY)
    if own.get("modes"):
        own["modes"] = {
            mode: _without(each, KEY) for mode, each in own["modes"].items() if (name, mode) in modes
        }
    if own.get("module"):
        own["module"] = _without(own["module"], *foreign)
    return own


def _report(whole: Declaration, plan: _Plan, rules: list[str], *, has_tests: bool) -> Plain:
    report, market = whole.paperwork.report, plan.markets[0].name
    own = _without(
        whole.inputs.get("report", {}), "numbers", *(_OF_ONE_REPORT if plan.is_beside_plain else ())
    )
    derived = f"{report.number}-{market.upper()}" if report.number and plan.is_apart else report.number
    if number := _numbers(whole).get(market, derived):
        own["number"] = number
    if report.layout == TEST_REPORT and not has_tests:
        own["layout"] = "full"
    if report.route:
        own["route"] = [
            each for each in report.route if any(each in RULE_SETS[name].routes for name in rules)
        ]
    return own


def _without(keys: Plain, *names: str) -> Plain:
    return {key: value for key, value in keys.items() if key not in names}
