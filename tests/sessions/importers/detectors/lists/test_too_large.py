import pytest
from table_files import experts, read

from pairscale.core import PairscaleError
from pairscale.core.panel import MOST_EXPERTS


def list_of(count):
    rows = [f"E{number},Oak,Ash,3\n" for number in range(count)]
    return "expert,first,second,value\n" + "".join(rows)


def test_far_too_many_experts_are_refused_at_their_heading():
    with pytest.raises(PairscaleError, match="cell A1: a study takes at most 2,000 experts"):
        read(list_of(3 * MOST_EXPERTS))


def test_one_too_many_is_refused_with_the_count():
    with pytest.raises(PairscaleError, match="not 2,001"):
        read(list_of(MOST_EXPERTS + 1))


def test_a_range_may_take_a_part_of_such_a_list():
    assert experts(read(list_of(3 * MOST_EXPERTS), ranges=("A1:D3",))) == ["E0", "E1"]
