"""Names that hold several bands, or words that change one. Ranges are those of the standards, in MHz."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rfreport.errors import InputError
from rfreport.tables.apply import rows
from rfreport.values import band_plans
from rfreport.values.numbers import BadValueError
from rfreport.values.quantities import read_band, split_bands
from tests.support import HEAD, load_text, write

B2, B4, B5, B12, B13, N77 = "1850-1910", "1710-1755", "824-849", "699-716", "777-787", "3300-4200"
LOW, HIGH, SIX, BT = "2400-2483.5", "5150-5895", "5925-7125", "2402-2480"


def ranges(text):
    found = map(read_band, split_bands(text))
    return {"-".join(dict.fromkeys(f"{mhz:g}" for mhz in (b.low_mhz, b.high_mhz))) for b in found}


NAMES = {
    # Lists
    "WCDMA II/V": {B2, B5},
    "LTE Band 4 and 12": {B4, B12},
    "LTE Band 12 + n77": {B12, N77},
    "B2/B4/B12": {B2, B4, B12},
    "LTE B12(17)": {B12, "704-716"},
    "GSM850/1900": {B5, B2},
    "CA_2A-12A": {B2, B12},
    "DC_2A-13A_n77A": {B2, B13, N77},
    "U-NII-1/2A/3": {"5150-5250", "5250-5350", "5725-5850"},
    "Wi-Fi 2.4/5 GHz": {LOW, HIGH},
    "WLAN 2G/5G": {LOW, HIGH},
    "802.11ac dual band": {LOW, HIGH},
    "802.11a/b/g/n": {LOW, HIGH},
    "802.11b/g/n + 802.11a 5 GHz": {LOW, HIGH},
    "Wi-Fi 5 GHz + 6E": {HIGH, SIX},
    "Wi-Fi 5 GHz and Bluetooth LE": {HIGH, BT},
    "Wi-Fi 2.4 GHz + Wi-Fi 6E ch 5": {LOW, "5975"},
    "802.11b ch 1/6/11": {"2412", "2437", "2462"},
    "824-849 MHz, 1850-1910 MHz": {B5, B2},
    "868/915 MHz": {"868", "915"},
    "902-928 MHz; LTE Band 4": {"902-928", B4},
    # Runs
    "LTE B2 to B5": {B2, "1710-1785", B4, B5},
    "U-NII-5~7": {"5925-6425", "6425-6525", "6525-6875"},
    "BLE channel 0-39": {BT},
    "802.11g CH01-CH11": {"2412-2462"},
    "802.11a/b/g channels 1-165": {"2412-5825"},
    # Words that change the band
    "Zigbee 915": {"902-928"},
    "802.15.4z channel 9": {"7737.6-8236.8"},
    "802.11ad channel 2": {"59400-61560"},
    "Wi-Fi HaLow": {"902-928"},
    "802.11p channel 178": {"5890"},
    "LTE Band 13 downlink": {"746-756"},
    "LTE B13 UL/DL": {B13, "746-756"},
    "BLE advertising channel 38": {"2426"},
    # Words that narrow it, or cannot change it
    "Wi-Fi 5 GHz (U-NII-1)": {"5150-5250"},
    "802.11a/b/g/n 2.4 GHz": {LOW},
    "Wi-Fi 2.4 GHz channel 14": {"2484"},
    "LTE FDD Band 4 uplink 20MHz QPSK 1RB": {B4},
    "LTE Band 4 RB 1": {B4},
    "LTE B4 ch 19957-20393": {B4},
    "LTE Band 4 (AWS-1)": {B4},
    "WCDMA/LTE Band 5": {B5},
    "802.11b 1/2/5.5/11 Mbps": {LOW},
    "WLAN 5G n40": {HIGH},
    "Bluetooth 5.2 BR/EDR": {BT},
    # A name with figures
    "802.11 MHz": {"802.11"},
    "LoRa (902-928 MHz)": {"902-928"},
    "LTE Band 13 (746-756 MHz)": {"746-756"},
    "LTE Band 4/12 (1710-1755 MHz)": {B4, B12},
    "BLE + NFC (13.56 MHz)": {BT, "13.56"},
    "LTE B4 (1710-1755 MHz), B12 (699-716 MHz)": {B4, B12},
    "LTE Band 4 (20 MHz)": {B4},
    "LTE Band 13 (700 MHz)": {B13},
    "LTE Band 4 (1700/2100 MHz)": {B4},
    "Wi-Fi (5 GHz)": {HIGH},
}


@pytest.mark.parametrize("text", NAMES)
def test_a_name_is_read_whole(text):
    assert ranges(text) == NAMES[text]
    if len(NAMES[text]) == 1:
        assert split_bands(text) == (text,)
    else:
        with pytest.raises(BadValueError, match="several ranges"):
            read_band(text)


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("LTE Band 13 base station", '"base"'),
        ("LTE Band 4/999", '"999"'),
        ("LTE B12 + AWS", '"aws"'),
        ("LTE B5 + 900 MHz", '"900 mhz"'),
        ("BLE + LoRa", '"lora"'),
        ("Zigbee 433", '"433"'),
        ("802.11a channel 6", '"channel 6"'),
        ("802.11af", "neither"),
        ("Wi-Fi channel 1-165", "ambiguous"),
        ("Wi-Fi + LTE Band 4", "ambiguous"),
        ("2.4/5 GHz", "is a list"),
        ("1/2412 MHz", "is a list"),
    ],
)
def test_what_is_not_understood_is_named(text, why):
    assert split_bands(text) == (text,)
    with pytest.raises(BadValueError, match=why):
        read_band(text)


@pytest.mark.parametrize("name", band_plans.data()["systems"])
@pytest.mark.parametrize("link", ["uplink", "downlink"])
def test_each_name_that_we_hand_on_is_read_as_itself(name, link):
    system = band_plans.system(name, link)
    found = [*system.usual, *system.labels.values()]
    found += [band for table in system.numbers.values() for choice in table.values() for band in choice]
    for first, last in [*((n, n) for n in range(234)), (0, 39), (1, 11), (1, 165), (37, 39)]:
        found += band_plans.channels(system, first, last)
    # The link layer and the test modes disagree on these two, so their plain names are ambiguous.
    for band in (
        each
        for each in found
        if not each.name.startswith(("Bluetooth LE channel 37", "Bluetooth LE channel 38"))
    ):
        read = read_band(band.name)
        assert (read.low_mhz, read.high_mhz) == (band.low_mhz, band.high_mhz), band.name


PIECES = (
    "LTE|NR|WCDMA|GSM|Wi-Fi|BLE|Zigbee|UWB|802.11a|802.11n|Band|B|n|ch|U-NII|CA_|DL|AWS|sub-GHz|0|1|2A|4|12|77|V|"
    "2.4|5.8|850|915|20175|GHz|MHz|G|/|-|,|;|+|(|)| | | |to|and|x|.|٣"
)


@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=10).map("".join))
def test_any_text_is_split_into_texts_that_can_be_read(text):
    if (parts := split_bands(text)) != (text,):
        assert all(read_band(part) for part in parts)


@pytest.mark.parametrize(
    ("table", "declared", "expected"),
    [
        ("Mode,Power (dBm)\nWCDMA II/V our test mode,20", "", {B2, B5}),
        ("Technology,Band,Power (dBm)\nLTE,2/4/12,20", "", {B2, B4, B12}),
        ("Mode,Frequency,Power (dBm)\nQPSK,LTE Band 4 and 12,20", "", {B4, B12}),
        ("Mode,Frequency,Power (dBm)\nHT20,2.4/5 GHz,20", "", {LOW, HIGH}),
        ("Mode,Frequency,Power (dBm)\nQPSK DL,LTE Band 13,20", "", {"746-756"}),
        ("Mode,Channel,Power (dBm)\n802.11b,1-11,20", "", {"2412-2462"}),
        ("Mode,Power (dBm)\nZigbee gateway 915,20", "", {"902-928"}),
        ("Mode,Power (dBm)\nLTE B4 + Wi-Fi 5 GHz,20", "1710-1755 MHz", {B4, HIGH}),
        ("Mode,Power (dBm)\nLTE B4,20", "LTE B2/B4/B12", {B4}),
        ("Downlink\nMode,Power (dBm)\nLTE B13,20", "", {"746-756"}),
        ("Power with downlink CA\nMode,Power (dBm)\nLTE B13,20", "", {B13, "746-756"}),
        ("UWB results\nMode,Channel,Power (dBm)\n802.15.4,9,0", "", {"7737.6-8236.8"}),
        ("Tracker for LTE B2/B4/B12\nMode,Power (dBm)\nBand 4,20", "", {B4}),
        ("Wi-Fi and Bluetooth module\nMode,Channel,Power (dBm)\nBLE,19,0", "", {"2440"}),
        ("Table 5.2 Model AX-300\nMode,Power (dBm)\n802.11a 54M low edge sample 2,20", "", {HIGH}),
    ],
)
def test_a_row_hands_on_all_that_it_names(table, declared, expected, here, monkeypatch):
    handed_on, read_frequency = [], rows.read_frequency

    def watched(*arguments, **options):
        handed_on.append(read_frequency(*arguments, **options))
        return handed_on[-1]

    monkeypatch.setattr(rows, "read_frequency", watched)
    write("t.csv", table)
    with contextlib.suppress(InputError):
        load_text(f"{HEAD}transmitters:\n  T: {{modes: t.csv, gain: 0 dBi, frequency: {declared or '~'}}}")
    assert ranges(handed_on[0].text) == expected


@pytest.mark.parametrize(("mode", "word"), [("BLE + LoRa", "lora"), ("Zigbee 433", "433")])
def test_a_row_with_a_band_that_we_cannot_place_loads_with_a_doubt(mode, word, here):
    write("t.csv", f"Mode,Power (dBm)\n{mode},10")
    results = load_text(f"{HEAD}transmitters:\n  T: {{modes: t.csv, gain: 0 dBi}}")
    assert f'no band is known for "{word}"' in results.warning("doubt")
    assert results["verdict"] == "evaluation-required"
