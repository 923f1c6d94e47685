"""From the gain of an array to that of each antenna, which is what a declaration states."""

from rfreport.sources.array_gain import array_gain
from rfreport.sources.source import Source
from rfreport.values.quantities import Gain


def is_array(source: Source) -> bool:
    """A radiated level already holds the array's gain, so only conducted power is raised by it."""
    return source.declared.conducted is not None and source.declared.chains > 1


def array_factor_db(source: Source) -> float:
    """How far the directional gain of equal antennas lies above the gain of each."""
    if not is_array(source):
        return 0.0
    isotropic = (Gain(0.0, 0.0),) * source.declared.chains
    found = array_gain(source.declared.model_copy(update={"gain": isotropic}))
    assert found, "gains are given"
    return found.dbi
