"""Encodings, YAML, and the bounds on size."""

import pytest

import rfreport
from tests.support import DEVICES, HEAD, MINIMAL, RADIO, load_text, refusal, results_of, write

WESTERN = [
    "Modèle µ",
    "Tolerance (±dB)",
    "Müller Straße 5",
    "São João",
    "L’été à Québec",
    "ÉCOLE 25 °C",
    "Acme® “Pro” – 2 m²",
]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end, here):
    text = MINIMAL.replace("model: M", "model: Modèle µ").replace("10 dBm", "9 ± 1 dBm")
    (here / "d.yaml").write_bytes(text.replace("\n", line_end).encode(encoding))
    results = results_of("d.yaml")
    assert (results["model"], results.source()["conducted_mw"]) == ("Modèle µ", pytest.approx(10))


@pytest.mark.parametrize("name", WESTERN)
def test_western_text_in_windows_1252(name, here):
    assert (
        rfreport.load(write("d.yaml", MINIMAL.replace("model: M", f"model: {name}"), "cp1252")).model == name
    )


@pytest.mark.parametrize(
    ("codec", "name", "text"),
    [
        ("gbk", "GBK", "深圳市示例"),
        ("gbk", "GBK", "LR型"),
        ("gbk", "GBK", "9 ± 1"),
        ("big5", "Big5", "台灣範例"),
        ("big5", "Big5", "A台"),
        ("shift_jis", "Shift-JIS", "株式会社サンプル"),
        ("shift_jis", "Shift-JIS", "東京"),
        ("shift_jis", "Shift-JIS", "ｻﾝﾌﾟﾙ"),
    ],
)
def test_east_asian_code_pages_are_refused_by_name(codec, name, text, here):
    with pytest.raises(rfreport.InputError, match=f"(?s)d.yaml:1: .*{name}.*UTF-8"):
        rfreport.load(write("d.yaml", MINIMAL.replace("model: M", f'model: "{text}"'), codec))


@pytest.mark.parametrize("example", DEVICES, ids=lambda path: path.stem)
def test_examples_saved_in_other_ways_give_the_same_results(example, examples):
    expected = results_of(example.name)
    spellings = {
        " ± ": " +/- ",
        " dBm": "DBM",
        " MHz": " ㎒",
        "2402-2480": "2 402 to 2 480",
        "20 cm": "0.2 m",
        ": -": ": −",
    }
    originals = {path: path.read_text("utf-8") for path in (examples / example.name, *examples.glob("*.csv"))}
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        for path, text in originals.items():
            if path.suffix == ".csv":
                head, *rows = text.replace(",", "\t" if encoding == "utf-16" else ";").splitlines()
                text = "\n".join([head, *(row.replace(".5", ",5") for row in rows)])
            elif encoding != "cp1252":
                for old, new in spellings.items():
                    text = "\n".join(
                        line if "{frequency" in line and old == " MHz" else line.replace(old, new)
                        for line in text.splitlines()
                    )
            path.write_bytes(text.replace("−20", "-20").replace("\n", "\r\n").encode(encoding))
        assert results_of(example.name) == expected


@pytest.mark.parametrize("model", ["1.10", "NO", "010", "12E3", "1:30", "2026-13-45"])
def test_scalars_stay_text(model, here):
    assert load_text(MINIMAL.replace("{model: M}", f"\n  model: {model}"))["model"] == model


def test_anchors_and_merge_keys(here):
    results = load_text(
        f"x-radio: &radio {RADIO}\n{HEAD}transmitters:\n  A: *radio\n  B: {{<<: *radio, gain: 3 dBi}}\n"
    )
    assert [source["gain_dbi"] for source in results["sources"]] == [0, 3]


def test_a_value_cut_short_by_a_hash_is_pointed_out(here):
    results = load_text(MINIMAL.replace("{model: M}", "\n  model: Board #2"))
    assert '"#2" is read as a comment' in results.warning("cut-at-hash")


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", "1: the file is empty"),
        ("# only a comment\n---\n", "is empty"),
        ("just words", "holds no keys"),
        (MINIMAL + "device: {model: N}", '5:1: "device" is given twice; the first is on line 1'),
        ("device:\n\tmodel: M", "2:1: not valid YAML"),
        (MINIMAL + "---\na: b", "second YAML document"),
        ("a: !!python/object:os.system x", "tag"),
        ("a: &loop [*loop]", "has no anchor"),
        ("a: \x07", "control character"),
        ("format: 2\nnew_key: x", 'format "2" is not known'),
        (MINIMAL.replace("10 dBm", "20,37 dBm"), "a comma ends a value"),
    ],
)
def test_malformed_files(text, why, here):
    assert why in refusal(text)


def test_a_missing_file(here):
    with pytest.raises(rfreport.InputError, match=r"none\.yaml:1: cannot read"):
        rfreport.load("none.yaml")


BOMB = "x-0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"x-{n}: &a{n} [{f'*a{n - 1}, ' * 8}]\n" for n in range(1, 12)
)
TOO_MANY = f"{HEAD}transmitters:\n" + "".join(
    f"  {name}:\n    modes:\n" + "".join(f"      m{n}: {{}}\n" for n in range(10_001)) for name in "AB"
)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        (MINIMAL + "#" * 5_000_000, "limit of 5 MB"),
        ("a: " + "[" * 100_000, "limit of 50"),
        ("x-0: &a0 x\n" + "".join(f"x-{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 60)), "limit of 50"),
        (BOMB, "aliases expanded"),
        (TOO_MANY, "limit of 20,000"),
    ],
    ids=["size", "nesting", "nesting by aliases", "aliases", "modes"],
)
def test_bounds(text, why, here):
    assert why in refusal(text)
