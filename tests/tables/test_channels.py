"""A table of channels is read whole, or refused at the cell that stops it."""

import pytest

from tests.support import HEAD, RADIO, about, load_text, refusal, write

HEADINGS = "Channel,Frequency (MHz),Peak Output Power (dBm),Limit (dBm),Result\n"


def device(table, channels="t.csv"):
    write("t.csv", table)
    emissions = f"{{transmitter: T, rules: fcc-15.247, power_method: peak, channels: {channels}}}"
    return f"{HEAD}transmitters: {{T: {RADIO}}}\nemissions: {emissions}"


@pytest.mark.parametrize(
    ("table", "channels", "figures"),
    [
        (f"Output power\n{HEADINGS}Low,2402,3.5,30,Pass", "t.csv", {"output-power": "3.5"}),
        (
            "Freq.;Power;6dB BW\nGHz;mW;kHz\n2,44;2;700,5",
            "t.csv",
            {"output-power": "3.01", "bandwidth": "0.7005"},
        ),
        (
            "Frequency (MHz),PSD (dBm/3kHz),Out of band (dBc)\n2402,-12.2,-",
            "t.csv",
            {"spectral-density": "-12.2"},
        ),
        (
            "Frequency (MHz),Pout (dBm)\n2402,4",
            '{file: t.csv, columns: {"Pout (dBm)": power}}',
            {"output-power": "4"},
        ),
        (
            f"{HEADINGS}Low,2402,3.5,30,Pass\nCable loss 1 dB is included",
            "{file: t.csv, ignore: 3}",
            {"output-power": "3.5"},
        ),
    ],
)
def test_shapes(table, channels, figures, here):
    checks = load_text(device(table, channels))["emissions"][0]["checks"]
    found = {row["check"]: row["value"] for row in checks if row["check"] != "band-edges"}
    assert found == {check: about(value) for check, value in figures.items()}


@pytest.mark.parametrize(
    ("table", "why"),
    [
        (
            "Frequency (MHz),Power (dBm),Cable loss (dB)\n2402,3,1",
            'column C: the column "Cable loss (dB)" is not known',
        ),
        ("Frequency (MHz),Power (dBm),Power (mW)\n2402,3,9", "repeats another"),
        ("Frequency (MHz),Power (dBm)\n2402,3,5", 'the column "C" is not known'),
        ("Frequency (MHz),Power\n2402,3", "has no unit"),
        ("Frequency (MHz),PSD (dBm/MHz)\n2402,3", "in 3 kHz"),
        (f"{HEADINGS}Low,2402,3.5,30,Fail", "does not say that the row passes"),
        (f"{HEADINGS}Low,2402,3.5,30,Pass\nAdd 10 dB for the attenuator", "t.csv:3"),
        (f"Per chain\n{HEADINGS}Low,2402,3.5,30,Pass", "is no row of the table"),
        (
            f"{HEADINGS}Low,2402,3.5,30,Pass\n\nChannel,Frequency (MHz),PSD (dBm)\nLow,2402,9",
            "is no row of the table",
        ),
        ("Frequency (MHz),Power (dBm),Remark\n2402,3,fine\n2440,3,add 2 dB", "t.csv:3"),
        (HEADINGS, "headings but no rows"),
        ("a,b\n1,2", "no row of headings"),
    ],
)
def test_refusals(table, why, here):
    assert why in refusal(device(table))
