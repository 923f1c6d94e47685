"""How the words of one system narrow one another: a radio, a frequency, a band's number, a channel."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from rfreport.values.band_numbers import CHANNEL, LOOSE, written
from rfreport.values.band_owners import NumberedBand
from rfreport.values.band_plans import Choice, Named
from rfreport.values.band_words import Word

# A channel may straddle the edge of the band that it is named with, by this share of its frequency.
STRADDLE = 0.01


def _meets(choice: Choice, others: Iterable[Named], slack: float = 0) -> bool:
    return any(
        band.overlaps(other.low_mhz * (1 - slack), other.high_mhz * (1 + slack))
        for other in others
        for band in choice
    )


def _preferred(choice: Choice, hints: Iterable[Sequence[Named]]) -> Choice:
    """Each hint in turn rules out the meanings that lie elsewhere, unless that would leave none."""
    for hint in hints:
        choice = tuple(band for band in choice if _meets((band,), hint)) or choice
    return choice


def _narrows(fine: NumberedBand, coarse: NumberedBand) -> bool:
    may_straddle = fine.pick.level == CHANNEL and fine.pick.word.is_beside(coarse.pick.word)
    is_finer = fine.pick.level > coarse.pick.level
    return is_finer and _meets(fine.choice, coarse.choice, STRADDLE if may_straddle else 0)


def _allows(radios: Iterable[Word], choice: Choice) -> bool:
    return any(not word.meaning.may or _meets(choice, word.meaning.may, STRADDLE) for word in radios)


def _hints(found: Sequence[NumberedBand], radios: Sequence[Word]) -> list[Sequence[Named]]:
    """What may settle an ambiguous number: coarser numbers, and then the radios."""
    meanings = [word.meaning for word in radios]
    return [
        [band for each in found for band in each.choice],
        [each.usual[0] for each in meanings if len(each.usual) == 1],
        *(each.may for each in meanings),
    ]


def _settled(one: NumberedBand, found: Sequence[NumberedBand], radios: Sequence[Word]) -> NumberedBand:
    """Settle an ambiguous number by the words beside it first, and then by each text, nearest first."""
    at, coarser = one.pick.word, [each for each in found if each.pick.level < one.pick.level]
    hints = _hints([f for f in coarser if f.pick.word.is_beside(at)], [w for w in radios if w.is_beside(at)])
    for scope in sorted({word.scope for word in (*radios, *(each.pick.word for each in coarser))}):
        numbers = [each for each in coarser if each.pick.word.scope == scope]
        hints += _hints(numbers, [word for word in radios if word.scope == scope])
    return one._replace(choice=_preferred(one.choice, hints))


def _that_count(found: Sequence[NumberedBand], named: Sequence[Word], scope: int) -> list[NumberedBand]:
    """A text farther away counts where it is more exact than the nearer ones, and agrees with them."""
    own = [each for each in found if each.pick.word.scope == scope]
    for _, farther in groupby((f for f in found if f.pick.word.scope > scope), lambda f: f.pick.word.scope):
        finest = max((each.pick.level for each in own), default=LOOSE)
        finer = [each for each in farther if each.pick.level > finest]
        if own:
            own += [each for each in finer if any(_narrows(each, near) for near in own)]
        else:
            own = [each for each in finer if _allows(named, each.choice)]
    return own


def _contradicts(fine: NumberedBand, own: Sequence[NumberedBand], kept: Sequence[NumberedBand]) -> bool:
    """Whether a number stands beside a coarser one, and yet lies within none of the coarser ones."""
    if any(_narrows(fine, each) for each in own):
        return False
    return any(
        fine.pick.level > each.pick.level and fine.pick.word.is_beside(each.pick.word) for each in kept
    )


def narrowed(
    found: Sequence[NumberedBand], radios: Sequence[Word], scope: int
) -> tuple[list[Choice], list[str]]:
    """The bands of one system, and the numbers that contradict what stands beside them."""
    named = [word for word in radios if word.scope == scope]
    own = _that_count([_settled(each, found, radios) for each in found], named, scope)
    kept = [each for each in own if not any(_narrows(fine, each) for fine in own)]
    clashes = [fine for fine in own if _contradicts(fine, own, kept)]
    choices, alone = [each.choice for each in kept], []
    for _, part in groupby(named, lambda word: word.part):
        group = list(part)
        beside = [each for each in own if each.pick.word.is_beside(group[0]) or each.pick.word.scope > scope]
        fixed = [word for word in group if len(word.meaning.usual) == 1]
        usual = [band for word in fixed or group for band in word.meaning.usual]
        is_narrowed = any(_allows(group, each.choice) for each in beside)
        if not is_narrowed and not any(_meets(choice, usual) for choice in choices):
            alone += [word.meaning.usual for word in group if word.meaning.usual]
            clashes += beside
    # Of "802.11b/g/n", the letters that have one band settle the letter that has two.
    hints = _hints([], [word for word in radios if word.scope > scope])
    for usual_bands in sorted(alone, key=len):
        if not any(_meets(choice, usual_bands) for choice in choices):
            choices.append(_preferred(usual_bands, hints))
    return choices, [written(each.pick) for each in clashes]
