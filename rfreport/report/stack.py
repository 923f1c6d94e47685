"""Room on the interpreter's stack for deeply nested calls.

CPython keeps frames in blocks of 16 KiB, and hands a block back to the system as soon as it is empty.
Layout goes back and forth over the edge of one, for some 4,000 page faults in a report. A frame too
large for such a block is given one of the next power of two, and the calls below it use the rest.
"""

from collections.abc import Callable
from typing import TypeVar

_T = TypeVar("_T")
# Just over half of 1 MiB. Only what is touched takes memory.
_FRAME_WORDS = 2**16 + 1


def with_room(work: Callable[[], _T]) -> _T:
    return work()


with_room.__code__ = with_room.__code__.replace(co_stacksize=_FRAME_WORDS)
