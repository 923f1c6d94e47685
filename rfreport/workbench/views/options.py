"""What a key's ticks, picker or rows offer."""

from typing import NamedTuple

from rfreport.assessment.vocabulary import VOCABULARY
from rfreport.inputs import tree
from rfreport.regulators.registry import MARKETS, REGULATORS, RULE_SETS
from rfreport.regulators.regulator import Regulator
from rfreport.workbench.editing.shapes import entry_at, forms_of
from rfreport.workbench.editing.ticks import ticked
from rfreport.workbench.editing.trees import Keys, Trees, each_at, names_in


class Tick(NamedTuple):
    value: str
    label: str
    hint: str = ""
    # Whether it is offered only on request, as an earlier edition is.
    is_rare: bool = False


def regulators_of(trees: Trees) -> list[Regulator]:
    names = (RULE_SETS[name].regulator for name in ticked(("rules",), trees) if name in RULE_SETS)
    return [REGULATORS[name] for name in dict.fromkeys(names)]


def _rule_sets() -> list[Tick]:
    ticks = [
        Tick(name, rules.regulator, rules.edition, VOCABULARY.rule_sets[rules.market] != name)
        for name, rules in RULE_SETS.items()
    ]
    return sorted(ticks, key=lambda each: each.is_rare)


def ticks_for(keys: Keys, trees: Trees) -> list[Tick] | None:
    """None for a key that is not ticked."""
    if keys == ("rules",):
        return _rule_sets()
    if keys[0] == "transmitters" and keys[-1] == "markets":
        wanted = {*(each.market for each in regulators_of(trees)), *ticked(keys, trees)}
        return [Tick(each.market, each.name) for each in REGULATORS.values() if each.market in wanted]
    if keys == ("report", "route"):
        used = (RULE_SETS[name] for name in ticked(("rules",), trees) if name in RULE_SETS)
        titles = {rule.name: rule.title for each in used for rule in each.rules if rule.name in each.routes}
        return [Tick(name, title) for name, title in titles.items()]
    if keys == ("testing", "equipment"):
        equipment = tree.find(trees.whole, "lab", "equipment")
        return [
            Tick(name, name, tree.text_at(equipment, name, "description")) for name in names_in(equipment)
        ]
    return None


def choices_for(keys: Keys, trees: Trees) -> dict[str, str]:
    """From each value to its label. Empty for a key that is typed."""
    if keys == ("testing", "site") or (keys[-1] == "condition" and "evaluated" in keys):
        holder = ("lab", "sites") if keys[0] == "testing" else ("exposure",)
        names = (tree.text_at(each, "name") for _, each in each_at(trees.whole, holder))
        return {name: name for name in names if name}
    words = (word for form in forms_of(entry_at(keys)) if "enum" in form for word in form.get("examples", ()))
    return {word: word.replace("-", " ").capitalize() for word in words}


def rows_for(key: str, trees: Trees) -> dict[str, str]:
    if key == "numbers":
        written = {
            MARKETS[n.lower()].name: n
            for n in names_in(tree.find(trees.whole, "report", key))
            if n.lower() in MARKETS
        }
        return {written.get(each.market, each.market): each.name for each in regulators_of(trees)}
    return {name: name for name in trees.radios}
