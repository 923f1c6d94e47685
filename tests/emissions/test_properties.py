"""Worse or less evidence never helps.

The rules make two exceptions, and both are left out by name. The fundamental, and an emission's own peak,
are ceilings for other readings, so raising one can lift that objection. And a gap goes with the reading that
raised it: that of the emission itself, or under 15.247 a carrier that is too weak for its spurious emissions.
"""

from hypothesis import given
from hypothesis import strategies as st

from rfreport.limits.verdict import Verdict
from tests.emissions.devices import DEVICES, device, judged

# Far enough apart that two are never one emission, and near enough to tempt.
OFFSETS = (0, 0, 0, 0.006, -0.006, 0.015, -0.015, 1, 2)


@st.composite
def devices(draw):
    keys = device(draw(st.sampled_from(list(DEVICES))))
    for _ in range(draw(st.integers(0, 3))):
        mhz, db, *_ = draw(st.sampled_from(keys["readings"])).split()
        mhz = round(float(mhz) * (1 + draw(st.sampled_from(OFFSETS))), 4)
        db = float(db) + draw(st.integers(-25, 15))
        how = draw(st.sampled_from(["PK", "QP", "AV", "PK H", "AV H"]))
        keys["readings"].append(f"{mhz} {db} {how}")
    return keys


def result_of(keys):
    return judged(keys)["emissions"][0]


def is_ceiling(result, mhz, detector):
    own = [row for row in result["checks"] if row["frequency_mhz"] == float(mhz)]
    is_below_its_average = detector != "AV" and "reading is above its" in str(result["not_tested"])
    return is_below_its_average or any(row["place"] == "fundamental" for row in own)


@given(devices(), st.data(), st.sampled_from([0.5, 3, 10, 30]))
def test_properties_of_raising_a_reading(keys, data, rise_db):
    before = result_of(keys)
    at = data.draw(st.integers(0, len(keys["readings"]) - 1))
    mhz, db, *how = keys["readings"][at].split()
    keys["readings"][at] = " ".join([mhz, str(float(db) + rise_db), *how])
    after = result_of(keys)
    if is_ceiling(before, mhz, how[0]):
        # A failure against the fundamental's own limit is never lifted.
        def fails(result):
            return any(row["place"] == "fundamental" and row["outcome"] == "fail" for row in result["checks"])

        assert fails(after) or not fails(before)
    else:
        assert Verdict(after["verdict"]).rank >= Verdict(before["verdict"]).rank


@given(st.sampled_from(["digital", "hopping", "hopping at 900 MHz"]), st.data())
def test_properties_of_raising_a_channels_figure(name, data):
    keys, ranks = device(name), []
    channel = data.draw(st.sampled_from(keys["channels"]))
    key, unit, least, most = data.draw(
        st.sampled_from([("power", "dBm", 5, 35), ("out_of_band", "dB", -40, -1)])
    )
    for db in sorted(data.draw(st.lists(st.integers(least, most), min_size=2, max_size=2))):
        channel[key] = f"{db} {unit}"
        ranks.append(Verdict(result_of(keys)["verdict"]).rank)
    assert ranks == sorted(ranks)


@given(devices(), st.data())
def test_properties_of_removing_a_reading(keys, data):
    if data.draw(st.booleans()):
        keys["readings"].pop(data.draw(st.integers(0, len(keys["readings"]) - 1)))
    before = result_of(keys)
    mhz = float(keys["readings"].pop(data.draw(st.integers(0, len(keys["readings"]) - 1))).split()[0])
    was_optional_carrier = keys["rules"] == "fcc-15.247" and is_ceiling(before, mhz, "AV")
    if result_of(keys)["verdict"] == "compliant" and not was_optional_carrier:
        at = (f"at {mhz:.9g} MHz", f"at {mhz / 1000:.9g} GHz", f"at {mhz * 1000:.9g} kHz")
        open_gaps = [gap["what"] for gap in before["not_tested"] if not gap["reason"]]
        assert [gap for gap in open_gaps if not any(each in gap for each in at)] == []
