"""The sums of RSS-102 for transmitters that send together."""

from functools import partial

from rfreport.exposure.engine.check import EVALUATION, NERVE
from rfreport.exposure.engine.sums import Approach, Checks, SumRule, Term, ratio_of, term_of
from rfreport.exposure.methods import terms
from rfreport.limits.limit_table import Cell
from rfreport.limits.verdict import PASS
from rfreport.regulators.ised import evaluations
from rfreport.regulators.ised.edition import Edition
from rfreport.sources.source import Exposure


def sar_sum(edition: Edition) -> SumRule:
    return SumRule(
        name="sar-sum",
        title="Total exposure ratio",
        clause=edition.total_exposure.clause,
        statement=terms.TOTAL_EXPOSURE_STATEMENT,
        formula=terms.TOTAL_EXPOSURE_FORMULA,
        approaches=(Approach(partial(_total_exposure_term, edition), needs_sar_member=True),),
        cited=lambda _: (edition.total_exposure["total"],),
    )


def nerve_sum(edition: Edition) -> SumRule:
    return SumRule(
        name="nerve-sum",
        title="Sum for nerve stimulation",
        clause=edition.nerve_levels.clause,
        statement="Each source up to 10 MHz brings its field as a share of the nerve stimulation "
        "level, not squared.",
        formula="Σ max(frac[E][E_[lim]], frac[H][H_[lim]]) ≤ 1",
        approaches=(ratio_of("nerve-stimulation"),),
        weight=EVALUATION,
        cited=lambda _: (edition.total_exposure["total"],),
        effect=NERVE,
    )


def _total_exposure_term(edition: Edition, exposure: Exposure, checks: Checks) -> Term | None:
    """An exempt source still counts, by an estimate in proportion to its exemption limit."""
    if reported := terms.any_evaluation_term(exposure, evaluations.heating_only(edition, exposure, checks)):
        return reported
    estimates = (
        (checks["sar-threshold"], edition.total_exposure["estimate"], "Estimated SAR"),
        (checks["one-milliwatt"], edition.one_milliwatt["ratio"], "Estimated density"),
    )
    for check, factor, basis in estimates:
        if check.outcome == PASS:
            return _scaled(term_of(check), factor, basis)
    return None


def _scaled(term: Term, factor: Cell, basis: str) -> Term:
    return term._replace(
        ratio=factor.value * term.ratio,
        basis=basis,
        cited=(*term.cited, factor),
        formula=lambda: f"{factor.text} × {term.formula()}",
    )
