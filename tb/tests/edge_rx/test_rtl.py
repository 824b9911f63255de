"""The receiver's RTL."""

import pytest


def test_back_end(regress):
    assert regress("edge_rx", "sim_back_end")


@pytest.mark.long
@pytest.mark.parametrize(
    ("slots", "width", "traceback"), [(1, 1, 36), (3, 2, 76), (8, 3, 76), (6, 5, 56)]
)
def test_back_end_with_other_parameters(regress, slots, width, traceback):
    assert regress("edge_rx", "sim_back_end", Slots=slots, SoftWidth=width, Traceback=traceback)
