"""Room on the interpreter's stack for deeply nested calls.

CPython keeps frames in blocks of 16 KiB, and hands a block back to the system as soon as it is empty.
WeasyPrint's layout crosses the edge of a block again and again, which costs some 4,000 page faults in a
report. A frame too large for 16 KiB gets a block whose size is the next power of two. So `with_room` claims
a huge frame, and the calls that it makes fit in the rest of that block.
"""

from collections.abc import Callable
from typing import TypeVar

_T = TypeVar("_T")
# The frame is just over 512 KiB, so its block is 1 MiB. Only the pages that are touched take memory.
_FRAME_WORDS = 2**16 + 1


def with_room(work: Callable[[], _T]) -> _T:
    return work()


with_room.__code__ = with_room.__code__.replace(co_stacksize=_FRAME_WORDS)
