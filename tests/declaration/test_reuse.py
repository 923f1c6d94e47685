import openpyxl
import pytest

import rfreport
from tests.support import HEAD, MINIMAL, RADIO, about, load_text, refusal, write


def family(text):
    declarations = rfreport.load_family(write("family.yaml", text))
    return {each.variant: (each, rfreport.assess(each).to_dict()) for each in declarations}


def gains(results):
    return {source["transmitter"]: source["gain_dbi"] for source in results["sources"]}


def test_mappings_merge_and_paths_follow_their_file(here):
    write("lib/modules/ble.yaml", "frequency: 2402-2480 MHz\nmodes: power.csv\ngain: 0 dBi")
    write("lib/modules/power.csv", "Mode,Conducted (dBm)\n1M,10\n2M,9")
    write(
        "lib/base.yaml",
        f"{HEAD}transmitters:\n  BLE: {{extends: modules\\ble.yaml}}\n  LTE: "
        f"{RADIO}\nsimultaneous: [[BLE, LTE]]",
    )
    results = load_text(
        "extends: lib/base.yaml\ntransmitters:\n  BLE: {gain: 3 dBi, modes: {2M: ~}}\n  LTE: ~"
    )
    assert [(source["mode"], source["eirp_mw"]) for source in results["sources"]] == [("1M", about("19.95"))]
    assert results["assessments"][0]["groups"] == []


def test_another_module_leaves_nothing_of_the_first(here):
    write("one.yaml", "frequency: 900 MHz\nconducted: 1 W\nduty_cycle: 1 %")
    write("two.yaml", "frequency: 2450 MHz\nconducted: 1 W")
    write("base.yaml", f"{HEAD}transmitters:\n  T: {{extends: one.yaml, gain: 0 dBi}}")
    assert load_text("extends: base.yaml\ntransmitters: {T: {extends: two.yaml}}").source()[
        "conducted_mw"
    ] == about("1000.0")


def test_removing_an_override_lets_the_mode_inherit_again(here):
    write("base.yaml", MINIMAL.replace("0 dBi}", "0 dBi, tolerance: 3 dB, modes: {a: {tolerance: 1 dB}}}"))
    results = load_text("extends: base.yaml\ntransmitters: {T: {modes: {a: {tolerance: ~}}}}")
    assert results.source()["conducted_mw"] == about("19.95")


def test_a_removal_that_misses_is_pointed_out(here):
    write("base.yaml", MINIMAL)
    assert '"TT"' in load_text("extends: base.yaml\ntransmitters: {TT: ~}").warning("removes-nothing")


def test_mistakes_in_all_files_come_in_one_run(here):
    write("base.yaml", f"{HEAD}lab: lab.yaml\ntransmitters:\n  T: {{gain: 1 dB, modes: t.csv}}")
    write("lab.yaml", "nmae: Lab")
    write("t.csv", "Mode,Frequency (MHz),Power (dBm)\nb,2412,x")
    message = refusal("extends: base.yaml\nrules: [fc]")
    assert [line.split(":")[:2] for line in message.splitlines() if not line.startswith(" ")] == [
        ["base.yaml", "5"],
        ["device.yaml", "2"],
        ["lab.yaml", "1"],
        ["t.csv", "2"],
    ]


def test_a_missing_base_does_not_make_everything_else_missing(here):
    assert refusal("extends: gone.yaml").count("device.yaml") == 1


def test_a_circle(here):
    write("other.yaml", "extends: device.yaml")
    assert "leads back to itself" in refusal("extends: other.yaml")


def test_twenty_levels_and_no_more(here):
    write("0.yaml", MINIMAL)
    for level in range(1, 21):
        write(f"{level}.yaml", f"extends: {level - 1}.yaml")
    assert load_text("extends: 19.yaml")["model"] == "M"
    assert "limit of 20 levels" in refusal("extends: 20.yaml")


def test_each_variant_has_its_own_model_number_and_file(here):
    variants = (
        "variants:\n  A/1:\n  B: {device: {model: Pro}, report: {number: X, file: b}, transmitters: {T: "
        "{gain: 3 dBi}}}"
    )
    found = family(f"{MINIMAL}report: {{number: EX}}\n{variants}")
    assert [(d.model, d.paperwork.report.number, d.output_stem, gains(r)) for d, r in found.values()] == [
        ("A/1", "EX-A/1", "A-1", {"T": 0}),
        ("Pro", "X", "b", {"T": 3}),
    ]


def test_two_variants_with_one_model(here):
    assert 'is also that of variant "A"' in refusal(MINIMAL + "variants: {A: {}, B: {device: {model: A}}}")


ROWS = [
    [
        "Model",
        "Report number",
        "Wi-Fi 2.4 gain (dBi)",
        "transmitters.T.modes.a.gain",
        "T",
        "Separation (cm)",
        "Notes",
    ],
    ["1.10", "R1", 2.5, "1 dBi", None, 30, "first"],
    ["B", "R2", None, None, "~", None, None],
]


@pytest.mark.parametrize("name", ["v.csv", "v.xlsx"])
def test_variants_from_a_table(name, here):
    write("v.csv", "\n".join(";".join(str(cell or "").replace("2.5", "2,5") for cell in row) for row in ROWS))
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.save("v.xlsx")
    base = MINIMAL.replace("0 dBi}", "0 dBi, modes: {a: {}}}")
    found = family(f"{base}  Wi-Fi 2.4: {RADIO}\nvariants: {name}")
    assert [
        (d.model, d.paperwork.report.number, d.conditions[0].separation.value, gains(r))
        for d, r in found.values()
    ] == [
        ("1.10", "R1", 30, {"T": 1, "Wi-Fi 2.4": 2.5}),
        ("B", "R2", 20, {"Wi-Fi 2.4": 0}),
    ]


@pytest.mark.parametrize(
    ("table", "why"),
    [
        ("Model,U gain (dBi)\nA,1", "names no key"),
        ("Model,T.gain\nA,1 dB", "v.csv:2: row 2, column B"),
        ("Model,T.gain\nA,1 dBi\nA,2 dBi", "given twice"),
        ("Model,device.colour\nA,red", "not a known key"),
    ],
)
def test_mistakes_in_a_table_of_variants(table, why, here):
    write("v.csv", table)
    assert why in refusal(MINIMAL + "variants: v.csv")
