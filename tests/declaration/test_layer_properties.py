"""Whatever is made worse, in whichever layer, shows in the figures or in a warning."""

import contextlib
import tempfile

from hypothesis import assume, given
from hypothesis import strategies as st

import rfreport
from tests.layered import dump
from tests.support import write

LAYERS = ("module", "base", "file", "variant")
# For each key: its unit, the value to start from, and the way in which it gets worse.
KEYS = {
    "conducted": ("dBm", 10, 1),
    "eirp": ("dBm", 14, 1),
    "gain": ("dBi", 4, 1),
    "tolerance": ("dB", 1, 1),
    "loss": ("dB", 6, -1),
    "duty_cycle": ("%", 20, 10),
}
HEADINGS = {
    "conducted": "Conducted power (dBm)",
    "eirp": "EIRP (dBm)",
    "gain": "Gain (dBi)",
    "tolerance": "Tolerance (dB)",
    "loss": "Loss (dB)",
    "duty_cycle": "Duty cycle (%)",
}
# A layer, and whether the value is for the transmitter or for one of its modes.
spots = st.tuples(st.sampled_from(LAYERS), st.sampled_from([None, "A", "B"]))


@st.composite
def devices(draw):
    """Each value by its layer, mode and key, as steps worse than the start; and where a result stands."""
    power = draw(st.sampled_from(["conducted", "eirp"]))
    keys = [power, "gain", *draw(st.sets(st.sampled_from(["tolerance", "loss", "duty_cycle"])))]
    values = {}
    for key in sorted(keys):
        for mode in draw(st.sampled_from([[None], ["A", "B"], [None, "A"]])):
            values["module", mode, key] = 0
    for layer, mode, key in draw(
        st.lists(st.tuples(st.sampled_from(LAYERS), spots, st.sampled_from(keys)), max_size=3)
    ):
        values[layer, mode[1], key] = draw(st.integers(-1, 1))
    return values, draw(st.none() | spots), draw(st.booleans())


def radio_in(layer, values, result_at, *, as_table):
    radio = {"frequency": "2437 MHz", "modes": {"A": {}, "B": {}}} if layer == "module" else {}

    def holder(mode):
        return radio.setdefault("modes", {}).setdefault(mode, {}) if mode else radio

    for (own_layer, mode, key), steps in values.items():
        unit, start, step = KEYS[key]
        if own_layer == layer:
            holder(mode)[key] = f"{start + steps * step} {unit}"
    if result_at and result_at[0] == layer:
        holder(result_at[1])["evaluated"] = {"reference": "R-1", "sar": "0.1 W/kg"}
    rows = radio.get("modes", {})
    fits_a_table = layer == "module" and rows["A"].keys() == rows["B"].keys() <= HEADINGS.keys()
    if as_table and fits_a_table and rows["A"].keys() & {"conducted", "eirp"}:
        lines = [["Mode", *map(HEADINGS.get, rows["A"])]]
        lines += [[name, *(row[key].split()[0] for key in rows["A"])] for name, row in rows.items()]
        radio["modes"] = write("modes.csv", "\n".join(map(",".join, lines))).name
    return radio


def outcome(values, result_at, as_table):
    module, base, file, variant = (radio_in(layer, values, result_at, as_table=as_table) for layer in LAYERS)
    head = {"rules": ["fcc"], "device": {"model": "M"}, "exposure": {"separation": "15 cm"}}
    dump("module.yaml", module)
    dump("base.yaml", head | {"transmitters": {"T": {"extends": "module.yaml", **base}}})
    family = {"extends": "base.yaml", "transmitters": {"T": file}}
    path = dump("family.yaml", family | {"variants": {"V": {"transmitters": {"T": variant}}}})
    results = rfreport.assess(rfreport.load_family(path)[0]).describe(in_full=False)
    powers = [round(source["eirp_mw"], 6) for source in results["sources"]]
    sars = [c["value"] for c in results["assessments"][0]["checks"] if c["check"] == "evaluated-sar"]
    return results["verdict"], powers, sars, {each["code"] for each in results["warnings"]}


def is_replaced(layer, mode, key, values):
    """By a later layer that writes the same thing again, which is the user's own word."""
    later = LAYERS[LAYERS.index(layer) + 1 :]

    def is_written(whom, layers):
        return any((each, whom, key) in values for each in layers)

    every_mode_has_its_own = all(is_written(each, (layer, *later)) for each in "AB")
    is_shut_out = every_mode_has_its_own and any(is_written(each, later) for each in "AB")
    return is_written(mode, later) or (mode is None and is_shut_out)


@given(devices(), spots, st.data())
def test_a_worse_value_in_any_layer_never_leaves_the_same_pass_in_silence(device, spot, data):
    values, result_at, as_table = device
    key = data.draw(st.sampled_from(sorted({key for *_, key in values})))
    assume(not is_replaced(*spot, key, values))
    # Beside a radiated level of its own or a later layer, gain and loss say only what the conducted power is.
    levels = [LAYERS.index(layer) for layer, _, each in values if each == "eirp"]
    assume(key not in ("gain", "loss") or max(levels, default=-1) < LAYERS.index(spot[0]))
    worse = values | {(*spot, key): data.draw(st.integers(2, 6))}
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        _, powers, sars, _ = outcome(values, result_at, as_table)
        verdict, new_powers, new_sars, warnings = outcome(worse, result_at, as_table)
    has_risen = any(new > old for new, old in zip(new_powers, powers, strict=True))
    assert has_risen or "doubt" in warnings or "overridden" in warnings
    # Outside its own layer and mode no value is passed over: it moves a power.
    if spot[0] != "module" and not any(layer == spot[0] and mode for layer, mode, _ in values):
        is_last = all(
            LAYERS.index(layer) <= LAYERS.index(spot[0]) for layer, _, each in values if each == key
        )
        assert has_risen or not is_last
    # A result from an earlier layer follows the power of its mode, or gives no pass.
    if result_at and LAYERS.index(result_at[0]) < LAYERS.index(spot[0]):
        for old, new, old_sar, new_sar in zip(powers, new_powers, sars, new_sars, strict=True):
            if new > old and old_sar and new_sar == old_sar:
                assert new <= strongest_with_result(values, result_at, as_table), verdict


def strongest_with_result(values, result_at, as_table):
    """The greatest EIRP of the device as the result's own layer has it."""
    then = {
        spot: steps for spot, steps in values.items() if LAYERS.index(spot[0]) <= LAYERS.index(result_at[0])
    }
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        return max(outcome(then, result_at, as_table)[1])
