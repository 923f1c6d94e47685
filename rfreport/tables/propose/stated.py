"""What the titles and notes of a power table are taken to say. What they say besides is the audit's."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rfreport.arithmetic import from_db
from rfreport.inputs.tree import Scalar
from rfreport.tables.figure_patterns import PER_CHAIN, plain
from rfreport.tables.figures import Dimension, Figure, figures_in, texts_of
from rfreport.tables.page import Page
from rfreport.tables.propose.power_headings import WORDS, meaning_of
from rfreport.tables.recipe import LEVEL, REMARK, Line, Recipe, Stated
from rfreport.values import bands

# A tolerance beside these words is that of the test, unless the text says "tolerance" or "tune-up".
_OF_THE_TEST = re.compile(r"uncertaint|humidit|\brh\b|temperat|voltage|pressure|supply|[湿濕温溫]度|feucht")
_INCLUDED = re.compile(
    r"\binclu(ded|des|ding|sive)|\bincl\b|already|taken into account|已包?含|inkl|enthalten"
)
_NEGATED = re.compile(r"\b(not|without|excl\w*|nicht|ohne|sans|non)\b|[未不]")
_NO_CARRIER = re.compile(
    r"(?i)\d{1,2}([.,]\d{1,2})? ?ghz|(1\.4|3|5|10|15|20|40|80|100|160|320) ?mhz|\d{1,3} ?khz"
)


class _Said(NamedTuple):
    """One cell of a line."""

    text: str
    words: list[str]
    figures: list[tuple[Figure, Scalar]]


def add_stated(recipe: Recipe, page: Page) -> None:
    """A table's own lines come first. What they leave open, the lines that belong to no table say."""

    @cache
    def said_in(line: Line) -> list[_Said]:
        found = []
        for cell, text in texts_of(line.cells):
            figures = [(each, Scalar(each.text, page.place_of(cell))) for each in figures_in(text)]
            found.append(_Said(plain(text), WORDS.in_plain_words(text, ("zh", "de", "en")).split(), figures))
        return found

    footers = {line for block in recipe.blocks for line in block.footers}
    lines = [*recipe.lines, *(Line((cell,)) for cell in page.asides), *_remarks(recipe)]
    owned = _owned(recipe)
    general = [said for line in lines if line not in owned for said in said_in(line)]
    general = [said for said in general if _stated([said], []) != Stated()]
    everywhere = [said for line in lines for said in said_in(line)]
    # A tolerance that stands by one table may be meant for all.
    tolerances = {is_target: _tolerance(everywhere, is_target=is_target) for is_target in (False, True)}
    for block in recipe.blocks:
        titles = [line for line in block.titles if line not in footers]
        # Only a target cannot hold its tolerance already.
        is_target = any(column.has("target") for column in block.with_role(LEVEL))
        tolerance = tolerances[is_target]
        for section in {row.section for row in block.rows}:
            own = [said for line in (*titles, section, *block.footers) if line for said in said_in(line)]
            block.stated[section] = _stated(own, general)._replace(
                tolerance=tolerance, band_title=_band_title(titles)
            )


def _band_title(titles: list[Line]) -> str:
    texts = [line.text for line in titles if not line.is_note][-2:]
    return texts[0] if len(texts) == 2 and meaning_of(texts[1]) and bands.families(texts[0]) else ""


def _remarks(recipe: Recipe) -> list[Line]:
    """A remark may have been merged over many rows, so it counts as a note."""
    columns = ((block, column) for block in recipe.blocks for column in block.with_role(REMARK))
    cells = {cell.text: cell for block, column in columns for cell in reversed(block.under(column))}
    return [Line((cell,)) for cell in cells.values() if cell.text]


def _owned(recipe: Recipe) -> set[Line]:
    """The lines that speak of one table only, where a page has several."""
    first, *others = recipe.blocks
    owned = {line for block in others for line in block.titles if not line.is_note}
    if owned:
        owned.update(first.titles[-1:])
    if any(block.footers for block in recipe.blocks[:-1]):
        owned.update(line for block in recipe.blocks for line in block.footers if not line.is_note)
    return owned


def _of(dimension: Dimension, among: Sequence[_Said]) -> list[tuple[Figure, Scalar]]:
    return list(
        dict.fromkeys(each for said in among for each in said.figures if each[0].dimension is dimension)
    )


def _stated(own: list[_Said], general: list[_Said]) -> Stated:
    every = [*own, *general]
    gains = _of(Dimension.GAIN, own) or _of(Dimension.GAIN, every)
    frequencies = _of(Dimension.FREQUENCY, own) or _of(Dimension.FREQUENCY, every)
    carriers = [scalar for figure, scalar in frequencies if not _NO_CARRIER.fullmatch(figure.text)]
    counts = [figure for figure, _ in _of(Dimension.COUNT, every) if re.search(r"\d", figure.text)]
    powers = ({"eirp", "erp", "conducted"} & {*re.findall(r"\w+", " ".join(said.words))} for said in every)
    return Stated(
        gains=tuple(
            scalar for _, scalar in gains if re.fullmatch(r"(?i)[-+]?[\d.,]+ ?db[a-z]+", scalar.text)
        ),
        gain_bounds=tuple(Scalar("6 dBi", scalar.place) for _, scalar in _of(Dimension.BOUND, every)),
        frequency=carriers[0] if len(carriers) == 1 else None,
        chains=max((round(from_db(figure.db)) for figure in counts), default=0),
        is_per_chain=any(PER_CHAIN.search(said.text) for said in every),
        is_averaged=any("frame" in said.words for said in every),
        radiated=next((named.pop() for named in powers if named in ({"eirp"}, {"erp"})), ""),
    )


def _tolerance(among: Sequence[_Said], *, is_target: bool) -> Scalar | None:
    found = []
    for said in among:
        text = said.text.lower()
        is_of_the_test = _OF_THE_TEST.search(text) and not re.search("toleran|tune", text)
        is_included = _INCLUDED.search(text) and not _NEGATED.search(text) and not is_target
        if not is_of_the_test and not is_included:
            # "17±2" is a level's own.
            found += [each for each in _of(Dimension.TOLERANCE, [said]) if not re.search(r"\d ?±", text)]
    if not found:
        return None
    figure, scalar = max(found, key=lambda each: each[0].db)
    is_plain = re.fullmatch(r"(?i)[-+±/\d., ]+(db|%)", figure.text)
    return scalar if is_plain else Scalar(f"{figure.db:g} dB", scalar.place)
