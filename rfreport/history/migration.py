"""The inputs of an older record, in a form that today's reader takes."""

import contextlib
import copy
from typing import Any

from rfreport.history.records import Record
from rfreport.values import quantities
from rfreport.values.numbers import BadValueError


def readable_inputs(record: Record) -> dict[str, Any]:
    """The record's inputs, with each unreadable band name replaced by the range that the record gives for it.

    Release 0.2 ignored unknown words around a band's name, so its records may hold names that are refused.
    """
    inputs = copy.deepcopy(record.inputs)
    # A record of any other shape is damaged, and reading it says so.
    with contextlib.suppress(KeyError, TypeError, AttributeError):
        for source in record.results["sources"]:
            radio = inputs["transmitters"][source["transmitter"]]
            mode = radio["modes"][source["mode"]] if "modes" in radio else radio
            if not _is_readable(mode["frequency"]):
                mode["frequency"] = f"{source['frequency_low_mhz']:f}-{source['frequency_high_mhz']:f} MHz"
    return inputs


def _is_readable(frequency: str) -> bool:
    try:
        return all(map(quantities.read_band, quantities.split_bands(frequency)))
    except BadValueError:
        return False
