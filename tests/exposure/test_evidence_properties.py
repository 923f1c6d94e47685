"""What must hold for devices with several modes, conditions, groups and evaluated results.

Every change is written into the declaration and read again, as a user would make it.
"""

import copy
import re

from hypothesis import given
from hypothesis import strategies as st

from rfreport.exposure.judging import as_json
from rfreport.exposure.judging.argument import argue
from rfreport.exposure.judging.estimates import overshoots
from rfreport.history.standing import standing
from rfreport.limits.verdict import Verdict
from rfreport.report.document import document
from tests.support import assess_data

BANDS = [
    (0.125, 0.125),
    (0.11, 0.205),
    (6.78, 6.78),
    (13.56, 13.56),
    (27, 27),
    (150, 174),
    (450, 470),
    (902, 928),
]
BANDS += [
    (2402, 2480),
    (2402, 2480),
    (5180, 5825),
    (5925, 7125),
    (6240, 8250),
    (24_000, 24_250),
    (60_000, 64_000),
]
UNITS = {"conducted": "dBm", "eirp": "dBm", "gain": "dBi", "sar": "W/kg", "power_density": "mW/cm2"}
UNITS |= {"e_field": "V/m", "h_field": "A/m", "field_strength": "dBuV/m @ 3 m", "current": "A"}
UNITS |= dict.fromkeys(("separation", "distance", "size"), "mm")
IN_DB = ("conducted", "eirp", "field_strength")
LEVELS = (*IN_DB, "sar", "power_density", "e_field", "h_field", "current")
# Over the limit of any rule set, for any band and population.
FAILING = [{"sar": 21}, {"power_density": 120}, {"e_field": 2000, "h_field": 200}]


def tenths(low, high):
    return st.integers(10 * low, 10 * high).map(lambda n: n / 10)


millimetres = st.one_of(
    st.sampled_from([0, 5, 50, 51, 199, 200, 201, 400]), st.integers(0, 250), st.integers(0, 4000)
)
results = st.one_of(
    st.fixed_dictionaries({"sar": st.sampled_from([0.1, 0.7, 1.0, 1.5, 3])}),
    st.fixed_dictionaries({"power_density": st.sampled_from([0.01, 0.15, 0.6, 0.9, 2])}),
    st.fixed_dictionaries(
        {"e_field": st.sampled_from([1, 20, 70]), "h_field": st.sampled_from([0.01, 0.06, 1.2])}
    ),
    st.just({"sar": 0.5, "power_density": 0.3}),
).flatmap(lambda result: millimetres.map(lambda mm: result | {"distance": mm, "reference": "R"}))
levels = st.one_of(
    st.fixed_dictionaries({"conducted": tenths(-15, 10), "gain": tenths(-10, 10)}),
    st.fixed_dictionaries({"conducted": tenths(0, 36), "gain": tenths(-30, 25)}),
    st.fixed_dictionaries({"eirp": tenths(-20, 38)}, optional={"gain": tenths(-10, 20)}),
    st.fixed_dictionaries({"field_strength": tenths(50, 115)}, optional={"gain": tenths(-10, 10)}),
)
extras = st.one_of(
    *[st.just({})] * 3,
    st.fixed_dictionaries({"evaluated": results}),
    st.fixed_dictionaries({"duty_cycle": st.sampled_from(["25 %", "20 s / 200 s"])}),
    st.fixed_dictionaries(
        {"coil": st.fixed_dictionaries({"turns": st.just(20), "current": tenths(1, 5), "size": st.just(40)})}
    ),
)
modes = st.builds(
    lambda band, level, more: {"frequency": f"{band[0]}-{band[1]} MHz", **level, **more},
    st.sampled_from(BANDS),
    levels,
    extras,
)


@st.composite
def devices(draw):
    names = "ABC"[: draw(st.integers(1, 3))]
    condition = st.fixed_dictionaries(
        {"separation_of": st.fixed_dictionaries(dict.fromkeys(names, millimetres))},
        optional={
            "population": st.just("occupational"),
            "body_part": st.just("extremity"),
            "ised_distance": st.just("interpolate"),
            "ground_reflection": st.just("true"),
            "antenna_spacing": st.just("3 cm"),
            "category": st.sampled_from(["portable", "portable", "implant"]),
        },
    )
    conditions = draw(st.lists(condition, min_size=1, max_size=2))
    groups = (
        draw(st.sampled_from([None, None, [["A", "B"], ["B", "C"]], [["A", "B"]]]))
        if len(names) == 3
        else None
    )
    device = {
        "rules": draw(st.sampled_from(["fcc-d04", "fcc-v06", "ised-6", "ised-5", "eu", "uk", "au", "nz"])),
        "device": {"model": "M"},
        "exposure": [each | {"name": f"c{n}", "separation": 1000} for n, each in enumerate(conditions)],
        "transmitters": {
            name: {"modes": dict(zip("xyz", draw(st.lists(modes, min_size=1, max_size=3)), strict=False))}
            for name in names
        },
        "simultaneous": groups,
    }
    return copy.deepcopy(device)


def written(value, key=""):
    if isinstance(value, dict):
        return {
            name: written(inner, "separation" if key == "separation_of" else name)
            for name, inner in value.items()
        }
    if isinstance(value, list):
        return [written(inner) for inner in value]
    return f"{value:.6f} {UNITS[key]}" if key in UNITS else value


def assessed(device):
    return assess_data(written(device))


def modes_of(device):
    return [mode for radio in device["transmitters"].values() for mode in radio["modes"].values()]


@given(devices(), st.data(), tenths(1, 15))
def test_raising_a_level_or_result_never_improves_a_verdict_and_always_shows(device, data, db):
    before = with_working(assessed(device))
    holders = [
        part for mode in modes_of(device) for part in (mode, mode.get("evaluated", {}), mode.get("coil", {}))
    ]
    holder, key = data.draw(
        st.sampled_from([(part, key) for part in holders for key in part if key in LEVELS])
    )
    holder[key] = holder[key] + db if key in IN_DB else holder[key] * 10 ** (db / 10)
    after = with_working(assessed(device))
    for old, new in zip(before["assessments"], after["assessments"], strict=True):
        assert Verdict(new["verdict"]).rank >= Verdict(old["verdict"]).rank
    # A coil that no check takes in is named, but without its current.
    assert after != before or (key == "current" and '"coil" of' in str(after["warnings"]))


def with_working(assessment):
    judged = [as_json.result(result, in_full=True) for result in assessment.results]
    return assessment.describe(in_full=False) | {"assessments": judged}


@given(devices(), st.data(), st.sampled_from(FAILING), st.none() | millimetres)
def test_adding_a_failing_result_never_leaves_a_pass(device, data, result, mm):
    holder = data.draw(st.sampled_from([*modes_of(device), *device["transmitters"].values()]))
    holder["evaluated"] = result | {"reference": "X"} | ({} if mm is None else {"distance": mm})
    assert not assessed(device).verdict.passes


def rests_on_a_local_limit(result):
    """A reported SAR, or ISED's local density limit above 6 GHz, which is its counterpart there."""
    checks = (check for own in result.sources for check in own.checks.values() if check.comparison)
    return any(
        check.rule.name == "evaluated-sar" or any("local-density" in cell.table_id for cell in check.cited)
        for check in checks
    )


@given(devices(), st.data())
def test_a_pass_holds_at_every_larger_separation(device, data):
    device["exposure"] = device["exposure"][:1]
    before = assessed(device).results[0]
    separations = device["exposure"][0]["separation_of"]
    for name in data.draw(st.sets(st.sampled_from(sorted(separations)), min_size=1)):
        separations[name] = max(separations[name], data.draw(millimetres))
    if not rests_on_a_local_limit(before):
        after = assessed(device).results[0]
        for old, new in zip(before.sources, after.sources, strict=True):
            assert new.verdict.passes or not old.verdict.passes
        assert after.verdict.passes or not before.verdict.passes


def set_power(mode, dbm):
    """Headroom gives a field strength as an EIRP."""
    key = next(key for key in IN_DB if key in mode)
    mode[key] = dbm + 95.228787 if key == "field_strength" else dbm


def power_of(mode):
    key = next(key for key in IN_DB if key in mode)
    return mode[key] - 95.228787 if key == "field_strength" else mode[key]


def set_gain(mode, dbi):
    """At the same conducted power."""
    if "conducted" not in mode:
        set_power(mode, power_of(mode) + dbi - mode["gain"])
    mode["gain"] = dbi


def passes(device, at, transmitter, names, *, with_groups=True):
    result = assessed(device).results[at]
    own = [each for each in result.by_transmitter[transmitter] if each.source.mode in names]
    groups = [group for group in result.groups if transmitter in group.transmitters and with_groups]
    return all(item.verdict.passes for item in (*own, *groups))


@given(devices(), st.data())
def test_each_headroom_figure_passes(device, data):
    at = data.draw(st.integers(0, len(device["exposure"]) - 1))
    row = data.draw(st.sampled_from(assessed(device).to_dict()["assessments"][at]["source_verdicts"]))
    name, mode = row["transmitter"], row["mode"]
    for key, change in (("max_power_dbm", set_power), ("max_gain_dbi", set_gain)):
        if row[key] is not None:
            changed = copy.deepcopy(device)
            change(changed["transmitters"][name]["modes"][mode], row[key])
            assert passes(changed, at, name, mode)
    if row["min_separation_cm"] is not None:
        device["exposure"][at]["separation_of"][name] = 10 * row["min_separation_cm"]
        assert passes(device, at, name, "xyz")


def number(text):
    return float(text.replace("−", "-"))


def millimetres_of(text):
    value, unit = text.split()
    return float(value) * {"mm": 1, "cm": 10, "m": 1000}[unit]


def drop_gain(mode, dbm):
    mode["conducted"] = dbm
    mode.pop("gain", None)


NUMBER = "(−?[0-9.]+)"
MODE_CHANGES = {
    f"lower the maximum .+ to {NUMBER} dBm": lambda mode, x: set_power(mode, min(x, power_of(mode))),
    f"lower the power by {NUMBER} dB": lambda mode, x: set_power(mode, power_of(mode) - x),
    f"lower the antenna gain to {NUMBER} dBi": lambda mode, x: set_gain(mode, min(x, mode["gain"])),
    f"declare the antenna gain, which passes from {NUMBER} dBi": lambda mode, x: mode.setdefault("gain", x),
    f"into the coil, which passes up to {NUMBER} dBm": lambda mode, x: (
        "conducted" in mode or drop_gain(mode, x)
    ),
    f"lower the coil's current to {NUMBER} A": lambda mode, x: (
        "coil" in mode and mode["coil"].update(current=min(x, mode["coil"]["current"]))
    ),
}
SUBJECT = re.compile(r"\b([ABC]), (?:([xyz])\b|in \d modes \(([xyz; ]+)\))")


def put_back(device, at, name, names, option):
    """The device with the option taken; None for one that names no figure."""
    changed = copy.deepcopy(device)
    if found := re.search(r"keep a separation of ([0-9.]+ [cm]+)", option):
        changed["exposure"][at]["separation_of"][name] = millimetres_of(found[1])
        return changed
    for pattern, change in MODE_CHANGES.items():
        if found := re.search(pattern, option):
            for mode in names:
                change(changed["transmitters"][name]["modes"][mode], number(found[1]))
            return changed
    assert not re.search(r"[0-9] (dB|A\b)", option), option
    return None


def whole_device(device, at, remedy):
    """The device with each option of a remedy that is for all of it."""
    calculated = [
        row["transmitter"]
        for row in assessed(device).to_dict()["assessments"][at]["checks"]
        if row["value"] and re.match("evaluated|nerve", row["check"])
    ]
    free = [name for name in device["transmitters"] if name not in calculated]
    if found := re.search(f"lowered by {NUMBER} dB", remedy):
        changed = copy.deepcopy(device)
        for mode in (mode for name in free for mode in changed["transmitters"][name]["modes"].values()):
            set_power(mode, power_of(mode) - number(found[1]))
        yield changed
    changed = copy.deepcopy(device)
    condition = changed["exposure"][at]
    if found := re.search(r"at least ([0-9.]+ [cm]+) from people", remedy):
        condition["separation_of"] |= {
            n: max(condition["separation_of"][n], millimetres_of(found[1])) for n in free
        }
    elif "interpolate" in remedy:
        assert "ised_distance" not in condition
        condition["ised_distance"] = "interpolate"
    elif found := re.search('"(fcc-...)" under', remedy):
        changed["rules"] = found[1]
        if coils := re.search(rf"into the coil \((.*)\), up to {NUMBER} dBm", remedy):
            for name, mode in re.findall("([ABC]), ([xyz])", coils[1]):
                drop_gain(changed["transmitters"][name]["modes"][mode], number(coils[2]))
    elif "with 0 dBi for each" in remedy:
        for mode in modes_of(changed):
            mode.setdefault("gain", 0)
    if changed != device:
        yield changed


@given(devices(), st.data())
def test_each_remedy_passes(device, data):
    at = data.draw(st.integers(0, len(device["exposure"]) - 1))
    described = assessed(device).to_dict()["assessments"][at]
    assert bool(described["remedies"]) != Verdict(described["verdict"]).passes
    for remedy in described["remedies"]:
        if remedy.startswith(("The ", "Declare")):
            assert all(
                assessed(changed).results[at].verdict.passes for changed in whole_device(device, at, remedy)
            )
            continue
        head, _, rest = remedy.partition(": ")
        options, _, also = rest.partition("For its group's sake")
        for option in options.split("; or "):
            if subject := SUBJECT.search(option) or SUBJECT.search(also) or SUBJECT.search(head):
                name, names = subject[1], re.findall("[xyz]", subject[2] or subject[3])
                changed = put_back(device, at, name, names, option)
                assert not changed or passes(changed, at, name, names, with_groups="by itself" not in rest), (
                    option
                )


@given(devices())
def test_only_an_evaluated_result_or_a_true_bound_sets_an_estimate_aside(device):
    better = {"Reported SAR", "Evaluated power density", "Measured fields", "Bound on power density"}
    for result in assessed(device).results:
        verdicts = {own.name: own.verdict for own in result.sources}
        for each in overshoots(result):
            # An upper bound that is missed shows nothing, and is no estimate.
            assert each.answered_by in better | {""} or each.title == "Bound on power density"
            assert each.answered_by or verdicts.get(each.name) is not Verdict.COMPLIANT


@given(devices())
def test_every_such_device_can_be_printed(device):
    assessment = assessed(device)
    assert bool(document(assessment, standing(assessment, [None])).manual) == assessment.verdict.passes


@given(devices(), st.data())
def test_no_route_changes_what_passes_or_improves_a_verdict(device, data):
    result = assessed(device).results[0]
    names = [rule.name for rule in result.rule_set.rules]
    argued = argue(result, data.draw(st.lists(st.sampled_from(names), max_size=3, unique=True)))
    for judged, printed in zip(result.items, argued.items, strict=True):
        assert printed.verdict.passes == judged.verdict.passes
        assert printed.verdict.rank >= judged.verdict.rank
        assert not printed.verdict.passes or all(basis.outcome == "pass" for basis in printed.bases)
