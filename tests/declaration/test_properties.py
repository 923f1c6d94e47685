"""Any input ends in a result or in our own error."""

import copy
import json
import shutil

import pytest
import yaml
from hypothesis import example, given
from hypothesis import strategies as st

import rfreport
from rfreport.values import quantities as q
from rfreport.values import shares, units
from rfreport.values.dates import read_date
from rfreport.values.numbers import BadValueError
from tests.support import DEVICES, EXAMPLES, HARD_CASES, HEAD, assess_data

NUMBERS = "0 1 17 2402 .5 ,5 ,000 1e9 e-999 1e-300 999999999999999999999 ² ½ ٣ ９"
SIGNS = "- − + ± +/- ~ to / : ( ) [ ] @ at = % . , ' \" max ≤"
UNITS = "dB dBm dBi dBd mW W MW MHz GHz cm in ms min µ dBuV/m V/m A/m numeric ERP"
PIECES = [" ", *f"{NUMBERS} {SIGNS} {UNITS}".split()]
values = st.one_of(st.text(max_size=12), st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
READERS = [
    *(q.read_band, q.read_power, q.read_gain, q.read_separation, shares.read_share, shares.read_efficiency),
    *(q.read_field_strength, q.read_tolerance, q.read_radiated_limit, read_date),
    *(
        lambda text, kind=kind: q.read_amount(text, kind)
        for kind in vars(units).values()
        if isinstance(kind, units.Kind)
    ),
]


@given(values)
def test_any_text_as_a_value(text):
    for read in READERS:
        try:
            shown = repr(read(text))
        except BadValueError as error:
            shown = error.message
        else:
            assert "nan" not in shown
            assert "inf" not in shown
        assert shown


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return shutil.copytree(EXAMPLES, tmp_path_factory.mktemp("fuzz") / "examples")


def ends_well(path):
    """What loads must also give JSON and a report, and come back whole from a record's inputs."""
    try:
        assessment = rfreport.assess(rfreport.load_family(path)[0])
        rfreport.render(assessment, path.with_suffix(".html"))
    except rfreport.InputError as error:
        return bool(error.problems) and all(problem.place.line >= 1 for problem in error.problems)
    again = assess_data(json.loads(json.dumps(assessment.declaration.inputs)))
    first, second = (each.to_dict() | {"warnings": [], "variant": None} for each in (assessment, again))
    return json.dumps(first, allow_nan=False) == json.dumps(second)


@given(
    st.one_of(st.binary(max_size=60), st.text("a:-[]{},&*!|>'\"#~<? \n\t%@é", max_size=40).map(str.encode))
)
def test_any_bytes_as_a_declaration(folder, data):
    (folder / "fuzz.yaml").write_bytes(data)
    assert ends_well(folder / "fuzz.yaml")


DOCUMENTS = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in (*DEVICES, HARD_CASES / "mixed.yaml")]


def places(node):
    for key, child in (
        node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    ):
        yield node, key
        yield from places(child)


KEYS = sorted({key for document in DOCUMENTS for _, key in places(document) if isinstance(key, str)})
KEYS += [
    "extends",
    "variants",
    "aperture",
    "columns",
    "logo",
    "confirmed",
    "equipment",
    "sites",
    "category",
    "",
]
PARTS = [holder[key] for document in DOCUMENTS for holder, key in places(document)]
EXTREMES = [
    "1e-20 mW",
    "1e12 W",
    "0 mm",
    "100 km",
    "1 Hz",
    "3000 GHz",
    "-150 dBi",
    "100 dBi",
    "1e-10 %",
    "100 dB",
    "implant",
]
parts = st.one_of(
    values, st.none(), st.sampled_from(PARTS), st.sampled_from([*EXTREMES, [], {}, [None], [[]]])
)


@given(st.sampled_from(DOCUMENTS), st.data())
def test_any_change_to_an_example(folder, document, data):
    document = copy.deepcopy(document)
    for _ in range(data.draw(st.integers(1, 3))):
        spots = list(places(document))
        holder, key = spots[data.draw(st.integers(0, len(spots) - 1))]
        if isinstance(holder, dict) and data.draw(st.booleans()):
            key = data.draw(st.sampled_from(KEYS))
        holder[key] = copy.deepcopy(data.draw(parts))
    (folder / "fuzz.yaml").write_text(yaml.dump(document, Dumper=yaml.CSafeDumper), "utf-8")
    assert ends_well(folder / "fuzz.yaml")


HEADINGS = [
    "Mode",
    "Model",
    "Name",
    "Ch",
    "Frequency (MHz)",
    "Low freq (MHz)",
    "Target (dBm)",
    "Max power (mW)",
    "Tolerance",
]
HEADINGS += [
    "Duty (%)",
    "T gain (dBi)",
    "Measured (dBm)",
    "SAR (W/kg)",
    "Variant",
    "T",
    "rules.x",
    "dBm",
    "2412",
    "17",
    "",
    '"',
    "~",
]
cells = st.one_of(st.sampled_from(HEADINGS), values)


@given(st.lists(st.lists(cells, max_size=5), max_size=4), st.sampled_from(",;\t"), st.booleans())
@example([["Variant", "Model"], ["a"]], ",", True)
def test_any_text_as_a_table(folder, rows, delimiter, of_variants):
    (folder / "fuzz.csv").write_text("\n".join(map(delimiter.join, rows)), "utf-8")
    use = "eirp: 1 W}\nvariants: fuzz.csv" if of_variants else "modes: fuzz.csv}"
    (folder / "fuzz.yaml").write_text(
        f"{HEAD}transmitters:\n  T: {{frequency: 1 GHz, gain: 0 dBi, {use}", "utf-8"
    )
    assert ends_well(folder / "fuzz.yaml")
