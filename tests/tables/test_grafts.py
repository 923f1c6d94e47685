"""One more fact is grafted onto a table that passes by 1 dB, in any place and wording. It must count."""

import csv
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rfreport

# 30 dBm into 6 dBi, against the 37 dBm that 20 cm allows; and 45 dBµV/m against 46.02.
POWER_TABLES = [
    [["Mode", "Frequency (MHz)", "Max tune-up (dBm)"], ["802.11b", "2412", "30"]],
    [["Mode", "Channel", "Nominal (dBm)", "Tolerance (dB)"], ["802.11g", "6", "29", "1"]],
    [["Band", "Frequency (GHz)", "Output power (W)", "Measured (dBm)"], ["ISM", "5.8", "1", "29"]],
]
RECEIVER_TABLES = [
    [["Frequency (MHz)", "Pol", "QuasiPeak (dBµV/m)"], ["500", "H", "45"]],
    [["Freq. (MHz)", "Detector", "Reading (dBµV)", "Factor (dB/m)"], ["500", "QP", "25", "20"]],
]
WORSE_POWER = [
    "10 dBi whip",
    "34dBm",
    "2.5 W",
    "2500 mW",
    "±5 dB",
    "amplifier +4 dB",
    "3T3R",
    "four transmit chains",
]
WORSE_READING = ["10 m", "10-metre site", "30 ft", "plus 4 dB"]
EXCUSES = ["", "included", "limit", "uncertainty", "at 55 °C", "not used", "antenna height"]
HARMLESS = [
    "40 MHz channel",
    "21 °C ± 2 °C, 40 % RH",
    "120 V ± 10 %",
    "Unit 3 of lot 7",
    "per 15.247(b)(3)",
    "EX-200W",
]
OTHER_COLUMNS = [("Icc (mA)", "420"), ("Run no.", "4"), ("Dwell (ms)", "400"), ("Temp", "55")]
PLACES = st.sampled_from(["title", "note", "heading", "remark", "column"])
RADIATED = """
transmitters: {T: {frequency: 2440 MHz, eirp: 0 dBm}}
emissions:
  transmitter: T
  rules: fcc-15.209
  no_readings: {conducted: Battery., 9 kHz-30 MHz: Noise., 1-40 GHz: Noise.}
  radiated:
    S: {distance: 3 m, readings: t.csv}
    Carrier: {distance: 3 m, readings: {frequency: 2440 MHz, level: 53.9 dBµV/m, detector: peak}}
"""
DEVICES = {True: RADIATED, False: "transmitters: {T: {gain: 6 dBi, modes: t.csv}}"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("grafts")


def grafted(table, place, fact, heading="Other"):
    top, row = table
    return {
        "title": [[fact], top, row],
        "note": [top, row, [f"Note: {fact}"]],
        "heading": [[*top[:2], f"{top[2]} ({fact})", *top[3:]], row],
        "remark": [[*top, "Remark"], [*row, fact]],
        "column": [[*top, heading], [*row, fact]],
    }[place]


def assessed(folder, lines, is_receiver):
    with (folder / "t.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(lines)
    head = "rules: [fcc]\ndevice: {model: M}\nexposure: {separation: 20 cm}\n"
    (folder / "d.yaml").write_text(head + DEVICES[is_receiver], "utf-8")
    return rfreport.assess(rfreport.load(folder / "d.yaml"))


@given(st.booleans(), PLACES, st.sampled_from(EXCUSES), st.data())
def test_a_worse_fact_takes_the_pass_away(folder, is_receiver, place, excuse, data):
    table = data.draw(st.sampled_from(RECEIVER_TABLES if is_receiver else POWER_TABLES))
    fact = data.draw(st.sampled_from(WORSE_READING if is_receiver else WORSE_POWER))
    words = data.draw(st.permutations([fact, excuse]))
    assert assessed(folder, table, is_receiver).verdict.passes
    assert not assessed(folder, grafted(table, place, " ".join(words).strip()), is_receiver).verdict.passes


@given(st.booleans(), PLACES, st.data())
def test_a_harmless_fact_changes_nothing(folder, is_receiver, place, data):
    table = data.draw(st.sampled_from(RECEIVER_TABLES if is_receiver else POWER_TABLES))
    heading, fact = data.draw(
        st.sampled_from(OTHER_COLUMNS if place == "column" else [("", each) for each in HARMLESS])
    )
    before, after = (
        assessed(folder, each, is_receiver).to_dict()
        for each in (table, grafted(table, place, fact, heading))
    )
    for key in ("verdict", "sources", "emissions", "doubts"):
        assert json.dumps(after.get(key)) == json.dumps(before.get(key))
