"""The recipe for a page of power tables: what the headings alone do not settle."""

import re
from dataclasses import replace
from itertools import groupby

from rfreport.errors import quoted
from rfreport.tables.propose.asides import without_asides
from rfreport.tables.propose.describing import described
from rfreport.tables.propose.finding import find_recipe
from rfreport.tables.propose.power_headings import WORDS, is_qualifier, meaning_of
from rfreport.tables.propose.stated import add_stated
from rfreport.tables.propose.words import Words
from rfreport.tables.recipe import LABEL, LEVEL, TOTAL, Block, Column, Line, Meaning, Recipe
from rfreport.tables.sheet import Sheet
from rfreport.tables.texts import is_in, is_placeholder, is_value, number_in, split_unit
from rfreport.values import bands, units

POWER_WORDS = Words(meaning_of, is_qualifier, has_labels_across=True)
WANTED = 'headings such as "Mode", "Frequency (MHz)" and "Conducted power (dBm)"'
_ONE_EACH = ("gain", "tolerance", "duty_cycle", "slots", "count", "sar", "radiated_limit")
_SLOTS = re.compile(r"(?i)slots?\b|\b[1-8] ?tx\b")


def propose(sheet: Sheet, *, needs_power: bool) -> Recipe:
    """`needs_power` says that the declaration gives none, so that the table must."""
    recipe = find_recipe(sheet, POWER_WORDS, WANTED)
    for block in recipe.blocks:
        unit = _unit_column(block)
        block.columns = [_unless_names(column, block) for column in block.columns]
        block.columns = [_with_title(column, block.titles, unit) for column in block.columns]
        block.columns = [_placed(column, block, sheet, needs_power=needs_power) for column in block.columns]
        block.columns = [_beside_the_others(column, block) for column in block.columns]
        block.columns = _told_apart(_by_group(block.columns))
        # An unknown heading over names, such as "GSM 850", is a title for them.
        block.titles += [
            Line(column.cells[:1]) for column in block.with_role(LABEL) if bands.families(column.written)
        ]
        _refuse_unclear_shares(block, sheet)
    if needs_power:
        recipe.set_aside_all_without(LEVEL, "sar")
    add_stated(recipe, sheet.page)
    return recipe


def _unless_names(column: Column, block: Block) -> Column:
    """A column that its heading made a power is unplaced again if its cells hold only names."""
    has_unit = column.meaning and column.meaning.unit and not column.across
    if column.role != LEVEL or has_unit or column.mapped_from:
        return column
    texts = block.sample(column)
    are_names = all(not is_value(text) or bands.technologies(text) or _SLOTS.search(text) for text in texts)
    return replace(column, meaning=None, across=None) if texts and are_names else column


def _unit_column(block: Block) -> str:
    """A datasheet gives the unit of Min, Typ and Max in a column of its own."""
    for column in block.with_role(None):
        texts = {cell.text for cell in block.under(column)} - {""}
        if len(texts) == 1 and is_in(unit := texts.pop(), units.POWER):
            return unit
    return ""


def _with_title(column: Column, titles: list[Line], unit: str) -> Column:
    """A title may say what the figures below it are, or their unit."""
    meanings = (meaning_of(line.text) for line in reversed(titles))
    title = next((each for each in meanings if each and each.role == LEVEL), None)
    found = (
        re.search(r"(?i)\((dbm|mw|w)\)|\b(?:units?:?|in) (dbm|mw|w)\b", line.text) for line in titles[::-1]
    )
    unit = next((each[1] or each[2] for each in found if each), unit)
    meaning = column.meaning
    if meaning is None and column.cells and (unit or title) and not column.mapped_from:
        meaning = meaning_of(f"{column.written} ({unit or 'dBm'})")
        meaning = meaning and meaning._replace(unit=unit)
    if meaning is None or meaning.role != LEVEL:
        return column
    if title and meaning.words <= {"total", "mimo"}:
        meaning = meaning.with_words(*title.words)._replace(tolerance=meaning.tolerance or title.tolerance)
    elif title and not meaning.quantity and title.words <= {"eirp", "erp", "conducted", "power"}:
        meaning = meaning.with_words(*title.words & {title.quantity})
    chain = meaning.chain or (TOTAL if title and title.has("total") and not meaning.has("perchain") else "")
    return replace(column, meaning=meaning._replace(unit=meaning.unit or unit, chain=chain))


def _placed(column: Column, block: Block, sheet: Sheet, *, needs_power: bool) -> Column:
    """A column whose heading is not known whole: by the rest of its heading, its unit or its cells."""
    if column.meaning or column.mapped_from:
        return column
    name, unit = split_unit(column.written)
    # "Power limit" is a maker's cap as often as a regulator's, unless beside a verdict or a tune-up.
    is_judged = block.with_role("verdict", "result") or any(
        each.has("tuneup", "margin") for each in block.columns
    )
    if is_judged and WORDS.words_in(WORDS.in_plain_words(name)) == ["power", "limit"]:
        return replace(column, meaning=Meaning("limit", unit, frozenset({"conducted", "limit"})))
    has_power = bool(block.with_role(LEVEL))
    meaning = without_asides(column, POWER_WORDS) or _gain_under_a_group(column)
    has_maximum = any(not each.has("measured", "reading") for each in block.with_role(LEVEL))
    if meaning and meaning.role == LEVEL and has_maximum and not meaning.has("tuneup", "target"):
        meaning = None
    if meaning and meaning.role not in (LEVEL, "frequency", "gain", "tolerance"):
        meaning = None
    is_other = set(WORDS.words_in(WORDS.in_plain_words(name))) & set(WORDS.data["no_power"].split())
    if not meaning and needs_power and not has_power and is_in(unit, units.POWER) and not is_other:
        meaning = Meaning(LEVEL, unit)
    if meaning:
        message = (
            f"{quoted(column.written)} is not known whole, "
            f"and is read as {described(replace(column, meaning=meaning))}. "
            'If it is something else, say what under "columns".'
        )
        sheet.warn("heading-guessed", block.heading_of(column), message)
        return replace(column, meaning=meaning)
    texts = set(block.sample(column))
    names = [text for text in texts if bands.technologies(text) or _SLOTS.search(text)]
    are_names = 2 * len(names) >= len(texts) > 0 and all(number_in(text) is None for text in texts)
    return replace(column, meaning=Meaning(LABEL)) if are_names else column


def _gain_under_a_group(column: Column) -> Meaning | None:
    """ "Gain (dBi)" is still a gain under an upper heading that we do not know, such as "External"."""
    meaning = meaning_of(column.cells[-1].text) if column.cells else None
    is_an_antennas = meaning and meaning.role == "gain" and is_in(meaning.unit, units.GAIN)
    return meaning if is_an_antennas else None


def _beside_the_others(column: Column, block: Block) -> Column:
    meaning = column.meaning
    if meaning is None or column.mapped_from:
        return column
    level_units = {each.meaning.unit for each in block.with_role(LEVEL) if each.meaning} - {""}
    if meaning.role == LEVEL and not meaning.unit and [unit.lower() for unit in level_units] == ["dbm"]:
        return replace(column, meaning=meaning._replace(unit="dBm"))
    if (
        meaning.role == "reach"
        and meaning.words == {"calculated", "distance"}
        and not block.with_role("density")
    ):
        # A table of SAR exclusions calls its separation by this name.
        return replace(column, meaning=meaning._replace(role="distance"))
    return column


def _refuse_unclear_shares(block: Block, sheet: Sheet) -> None:
    for column in block.with_role("duty_cycle"):
        texts = [cell.text for cell in block.under(column) if not is_placeholder(cell.text)]
        is_in_per_cent = column.meaning and column.meaning.unit == "%"
        if is_in_per_cent and texts and all(re.fullmatch(r"0?[.,][0-9]+|1([.,]0*)?", text) for text in texts):
            message = (
                f"every value under {quoted(column.name)} is at most 1, so 0.25 may mean 0.25 % or 25 %."
            )
            sheet.refuse(block.heading_of(column), message, 'Put "%" in each cell.')


def _kind(column: Column) -> object:
    assert column.meaning
    role, unit, words, chain, *_ = column.meaning
    tells_apart = words if role in (LEVEL, "tolerance") else bool(words & {"directional", "dg", "total"})
    return role, unit.lower(), tells_apart, chain, column.across and column.across.text, column.serves


def _by_group(columns: list[Column]) -> list[Column]:
    """A heading that repeats beside each group of channels across is for that group alone."""
    runs = [list(run) for _, run in groupby(columns, key=lambda column: column.across is not None)]
    groups = [tuple(each.across.text for each in run if each.across) for run in runs if run[0].across]
    alike: dict[object, list[Column]] = {}
    for column in columns:
        if column.role in (LEVEL, *_ONE_EACH) and not column.across:
            alike.setdefault(_kind(column), []).append(column)
    repeated = [own for own in alike.values() if len(own) == len(groups) > 1]
    serves = {column: group for own in repeated for column, group in zip(own, groups, strict=True)}
    return [replace(column, serves=serves.get(column, ())) for column in columns]


def _told_apart(columns: list[Column]) -> list[Column]:
    """Of two powers under like headings the greater counts. Any other second column is left to the audit."""
    seen, found = set(), []
    for column in columns:
        meaning = column.meaning
        if meaning and meaning.role in (LEVEL, *_ONE_EACH):
            if _kind(column) in seen:
                meaning = meaning.with_words(f"#{column.index}") if meaning.role == LEVEL else None
            seen.add(_kind(column))
        found.append(replace(column, meaning=meaning))
    return found
