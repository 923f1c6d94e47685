import pytest

from rfreport.report.stack import with_room

resource = pytest.importorskip("resource")


def test_deep_calls_do_not_go_back_to_the_system_for_memory():
    def down(depth):
        return depth and down(depth - 1)

    def page_faults():
        before = resource.getrusage(resource.RUSAGE_SELF).ru_minflt
        for _ in range(1000):
            down(500)
        return resource.getrusage(resource.RUSAGE_SELF).ru_minflt - before

    # Without room, each descent crosses at least two blocks.
    assert with_room(page_faults) < 1000
