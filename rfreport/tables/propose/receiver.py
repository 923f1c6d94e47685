"""The recipe for a page of receivers' tables. A table's own cells and arithmetic are evidence."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from rfreport.tables.propose import receiver_headings as headings
from rfreport.tables.propose.asides import without_asides
from rfreport.tables.propose.finding import find_recipe
from rfreport.tables.propose.words import Words
from rfreport.tables.recipe import (
    LEVEL,
    REMARK,
    SAMPLE_ROWS,
    TOTAL,
    Block,
    Column,
    Line,
    Meaning,
    Recipe,
    Stated,
)
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import ROUNDING_DB, is_in, number_in, split_unit
from rfreport.values import units

RECEIVER_WORDS = Words(headings.meaning_of, headings.is_qualifier, has_labels_across=False)
WANTED = 'headings such as "Frequency (MHz)", "Reading (dBµV)" and "Factor (dB/m)"'
# A factor with one of these words is for one part of the measuring path. Any other may be for all of it.
PARTS = ("antenna", "cable", "lisn", "attenuator", "loss")
# The words that a column gains from the table's arithmetic: it is taken off; the printed level holds it.
LESS, HELD = "#less", "#held"
_MOST_UNKNOWN = 3
_LONGEST_TITLE = 6

# A column, and whether it is added or taken off.
Term = tuple[Column, int]


def propose(sheet: Sheet, *, is_radiated: bool) -> Recipe:
    recipe = find_recipe(sheet, RECEIVER_WORDS, WANTED)
    in_notes = _only_detector(recipe.lines)
    for block in recipe.blocks:
        block.columns = [replace(each, meaning=_by_its_cells(each, block)) for each in block.columns]
        steps = (_levels, _readings, _totals, _corrections, _claims, _unapplied)
        for step in steps:
            meanings = dict(step(block, is_radiated=is_radiated))
            block.columns = [
                replace(each, meaning=meanings.get(each, each.meaning)) for each in block.columns
            ]
        for section in {row.section for row in block.rows}:
            stated = _stated([*block.titles, *filter(None, [section])])
            block.stated[section] = stated._replace(detector=stated.detector or in_notes)
    recipe.set_aside_all_without(LEVEL)
    return recipe


Changes = Iterator[tuple[Column, Meaning | None]]


def _by_its_cells(column: Column, block: Block) -> Meaning | None:
    meaning = column.meaning
    texts = block.sample(column)
    if column.mapped_from or not texts:
        return meaning
    has_numbers = any(number_in(text) is not None for text in texts)
    are_detectors = 2 * sum(bool(headings.detector_in(text)) for text in texts) > len(texts)
    # Under "Result", "P" is a pass.
    is_verdict = {text.upper() for text in texts} <= {"P", "F", "A"} and column.role != "detector"
    if are_detectors and not is_verdict and not block.with_role("detector"):
        return Meaning("detector")
    if {text.lower() for text in texts} <= {"h", "v", "horizontal", "vertical", "l", "l1", "l2", "n"}:
        return Meaning("polarisation")
    is_for_figures = meaning and meaning.role in (LEVEL, "factor") and not meaning.unit
    if meaning and is_for_figures and not has_numbers:
        return Meaning("polarisation" if meaning.words == {"lisn"} else REMARK)
    shorter = without_asides(column, RECEIVER_WORDS)
    return (
        shorter if shorter and shorter.role in (LEVEL, "frequency", "factor", "limit", "margin") else meaning
    )


def _unit_of(column: Column) -> str:
    return column.meaning.unit if column.meaning else split_unit(column.written)[1]


def _levels(block: Block, *, is_radiated: bool) -> Changes:
    """With no level under a known heading, every unknown column in its unit is one."""
    linear = [column for column in block.with_role(LEVEL) if _unit_of(column).lower()[:2] in ("uv", "mv")]
    if len(linear) < len(block.with_role(LEVEL)):
        # The same level may stand in µV/m too, which the audit compares.
        yield from ((column, None) for column in linear)
    if not block.with_role(LEVEL):
        for column in block.with_role(None):
            if is_in(_unit_of(column), units.FIELD_LEVEL if is_radiated else units.READING):
                words = headings.WORDS.words_in(headings.WORDS.in_plain_words(column.written))
                yield column, Meaning(LEVEL, _unit_of(column), frozenset(words) - {"reading"})


def _finals(block: Block) -> list[Column]:
    return [column for column in block.with_role(LEVEL) if not column.has("reading")]


def _readings(block: Block, *, is_radiated: bool) -> Changes:
    """Which of the levels still lack their factors."""
    finals = _finals(block)
    has_reading = len(finals) < len(block.with_role(LEVEL))
    factors = [
        column for column in block.with_role("factor") if column.meaning and not column.has("correction")
    ]
    for column in finals:
        assert column.meaning
        if has_reading:
            # The result of a reading is a field, even where the table leaves out the "/m".
            if is_radiated and is_in(column.meaning.unit, units.READING):
                yield column, column.meaning._replace(unit="dBµV/m")
            continue
        is_voltage = is_in(column.meaning.unit, units.READING)
        has_result = any(
            _holds(block, [(column, 1), *_path(block)], other) for other in finals if other is not column
        )
        # Beside a detector's own column, "Corr." is what the software has added. A "Factor" is still to add.
        lacks_factor = factors and not is_radiated and _is_bare(column) and not _has_margin(block, column)
        if (is_radiated and is_voltage) or (has_result and _path(block)) or lacks_factor:
            yield column, column.meaning.with_words("reading")


def _is_bare(column: Column) -> bool:
    return (
        column.meaning is not None
        and bool(headings.detectors_among(column.meaning.words))
        and not column.has("result")
    )


def _path(block: Block) -> list[Term]:
    """The columns that are added to a reading."""
    columns = block.with_role(TOTAL) or block.with_role("factor", "amplifier")
    return [(column, -1 if column.has(LESS) else 1) for column in columns]


def _totals(block: Block, **_: bool) -> Changes:
    """A column that is the sum of others in every row is their total, and is never added to them."""
    candidates = [column for column in block.with_role("factor") if not column.has(*PARTS)]
    for total in (*candidates, *_unknown(block)):
        parts = [term for term in _path(block) if term[0] is not total]
        for more in _choices([column for column in _unknown(block) if column is not total]):
            if len(parts) + len(more) > 1 and _holds(block, [*parts, *more], total):
                yield total, Meaning(TOTAL, _unit_of(total))
                yield from ((column, _as_factor(column, sign)) for column, sign in more)
                return


def _corrections(block: Block, **_: bool) -> Changes:
    """Columns that lead from the reading to the printed level belong to the path, whatever their heading."""
    readings = [column for column in block.with_role(LEVEL) if column.has("reading")]
    others = [*block.with_role("allowance"), *_unknown(block)][:_MOST_UNKNOWN]
    for more in _choices(others):
        if any(
            _holds(block, [(raw, 1), *_path(block), *more], final)
            for raw, final in product(readings, _finals(block))
        ):
            yield from ((column, _as_factor(column, sign)) for column, sign in (*_path(block), *more))
            return


def _as_factor(column: Column, sign: int) -> Meaning:
    meaning = (
        column.meaning.with_words(HELD)
        if column.meaning
        else Meaning("factor", _unit_of(column), frozenset({"loss"}))
    )
    return meaning.with_words(LESS) if sign < 0 else meaning


def _claims(block: Block, **_: bool) -> Changes:
    """A column that is limit less level, or level less limit, is a margin."""
    for column, level in product(block.with_role(None), block.with_role(LEVEL)):
        if any(_is_margin(block, column, limit, level) for limit in block.with_role("limit")):
            yield column, Meaning("margin", "dB")
        elif is_in(_unit_of(column), units.READING, units.FIELD_LEVEL) and any(
            _is_margin(block, margin, column, level) for margin in block.with_role("margin")
        ):
            yield column, Meaning("limit", _unit_of(column))


def _unapplied(block: Block, *, is_radiated: bool) -> Changes:
    """On the mains a level and a reading have one unit. Only a margin shows that it holds the factor."""
    finals = _finals(block)
    if is_radiated or len(finals) < len(block.with_role(LEVEL)):
        return
    if not any(column.has("result") or _has_margin(block, column) for column in finals):
        yield from (
            (each, None)
            for each in block.with_role("factor")
            if not each.has("correction") and not each.mapped_from
        )


def _has_margin(block: Block, level: Column) -> bool:
    pairs = product(block.with_role("margin"), block.with_role("limit"))
    return any(_is_margin(block, margin, limit, level) for margin, limit in pairs)


def _is_margin(block: Block, margin: Column, limit: Column, level: Column) -> bool:
    return any(_holds(block, [(limit, sign), (level, -sign)], margin) for sign in (1, -1))


def _unknown(block: Block) -> list[Column]:
    """The first few unknown columns that may be in decibels."""
    found = [
        each for each in block.with_role(None) if each.cells and is_in(_unit_of(each) or "dB", units.FACTOR)
    ]
    return [each for each in found if any(_numbers(block, each))][:_MOST_UNKNOWN]


def _choices(columns: Sequence[Column]) -> list[list[Term]]:
    """Every way to add, take off or leave out each column, the simplest first."""
    signs = product((0, 1, -1), repeat=len(columns))
    return sorted(([term for term in zip(columns, each, strict=True) if term[1]] for each in signs), key=len)


def _numbers(block: Block, column: Column) -> list[float | None]:
    at = block.columns.index(column)
    numbers = [
        number_in(row.cells[at].text) if at < len(row.cells) else None for row in block.rows[:SAMPLE_ROWS]
    ]
    # An amplifier's gain is written with either sign.
    return [each and -abs(each) for each in numbers] if column.role == "amplifier" else numbers


def _holds(block: Block, terms: Sequence[Term], result: Column) -> bool:
    """Whether the terms add up to the result. One row in five may hold a slip."""
    columns = [[each and sign * each for each in _numbers(block, column)] for column, sign in terms]
    agree = [
        abs(sum(filter(None, parts)) - total) <= ROUNDING_DB * (1 + len(parts))
        for total, *parts in zip(_numbers(block, result), *columns, strict=True)
        if total is not None and parts[0] is not None
    ]
    return bool(agree) and 5 * sum(agree) >= 4 * len(agree)


def _only_detector(lines: list[Line]) -> str:
    """The detector of a page whose lines speak of a detector, and name no other."""
    texts = [line.text.lower() for line in lines]
    words = {
        word
        for text in texts
        for word in headings.WORDS.words_in(headings.WORDS.in_plain_words(text.replace("detector", "")))
    }
    named = headings.detectors_among(frozenset(words))
    return named[0] if len(named) == 1 and any("detector" in text for text in texts) else ""


def _stated(lines: list[Line]) -> Stated:
    """The nearest lines that name one detector, and one polarisation."""
    detector = polarisation = ""
    for line in lines:
        for cell in line.cells:
            words = headings.WORDS.words_in(headings.WORDS.in_plain_words(cell.text.replace("etector", "")))
            named = headings.detectors_among(frozenset(words))
            # "Peak limit" and longer sentences say something else of a detector.
            if len(named) == 1 and len(words) <= _LONGEST_TITLE and "limit" not in words and not line.is_note:
                detector = named[0]
            # A lone "V" in a title is a volt.
            named = headings.polarisations_among(frozenset(re.findall(r"[a-z]{2,}", cell.text.lower())))
            if len(named) == 1:
                polarisation = named[0].title()
    return Stated(detector=detector, polarisation=polarisation)
