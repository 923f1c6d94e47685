"""The passing devices of devices.yaml, as declarations."""

import copy
from pathlib import Path

import yaml

from tests.support import Results, assess_data


def read(name):
    """With every value as text, as a declaration is read, and with merge keys applied."""

    def as_text(value):
        if isinstance(value, dict):
            return {str(key): as_text(inner) for key, inner in value.items()}
        if isinstance(value, list):
            return list(map(as_text, value))
        return None if value is None else str(value)

    return as_text(yaml.safe_load(Path(__file__).with_name(name).read_text("utf-8")))


DEVICES = read("devices.yaml")
USUAL = {
    "transmitter": "T",
    "antenna": {"attachment": "permanent"},
    "no_readings": {"conducted": "Battery power.", "9 kHz-30 MHz": "Only noise was found."},
    "set": {"distance": "3 m"},
    "exposure": {"separation": "20 m"},
}


def reading(text):
    mhz, db, detector, *polarisation = text.split()
    keys = {"frequency": f"{mhz} MHz", "level": f"{db} dBµV/m", "detector": detector}
    return keys | ({"polarisation": polarisation[0]} if polarisation else {})


def device(name):
    return copy.deepcopy(USUAL | DEVICES[name])


def declared(keys):
    keys = {key: value for key, value in keys.items() if value is not None}
    radio, exposure, own, readings = (keys.pop(key) for key in ("radio", "exposure", "set", "readings"))
    if readings:
        listed = [reading(each) if isinstance(each, str) else each for each in readings]
        keys["radiated"] = {"V": own | {"readings": listed}}
    return {
        "rules": "fcc",
        "device": {"model": "M"},
        "exposure": exposure,
        "transmitters": {"T": radio},
        "emissions": keys,
    }


def judged(keys):
    return Results(assess_data(declared(keys)).describe(in_full=False))
