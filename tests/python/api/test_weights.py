"""Every function that takes values for vertices takes them in every mapping-like form."""

from collections import ChainMap, Counter, defaultdict
from types import MappingProxyType

import networkx as nx
import numpy as np
import pytest

from multipacking import InputError, farber_domination, is_dominating_broadcast, minimum_dominating_set
from multipacking.graph import Graph
from multipacking.lessons import lesson
from multipacking.variants import dominating_set

# The ends are lighter than the middle only if the weights are read.
PATH = nx.path_graph(3)
PATH.nodes[1]["cost"] = 5
WEIGHTS = {0: 1, 1: 5, 2: 1}


class Series:
    """Like that of pandas: no Mapping, no truth value, and iteration over the values."""

    def __init__(self, data):
        self.data, self.values = data, np.array(list(data.values()))

    def items(self):
        return zip(self.data, self.values, strict=True)

    def __iter__(self):
        return iter(self.values)

    def __bool__(self):
        raise ValueError("ambiguous")


class Keyed:
    def keys(self):
        return WEIGHTS.keys()

    def __getitem__(self, v):
        return WEIGHTS[v]


FORMS = {
    "degree": lambda: nx.MultiGraph([(0, 1), (1, 1), (1, 2)]).degree,
    "attribute view": lambda: PATH.nodes(data="cost"),
    "series": lambda: Series(WEIGHTS),
    "keys": Keyed,
    "proxy": lambda: MappingProxyType(WEIGHTS),
    "chain": lambda: ChainMap({1: 5}),
    "counter": lambda: Counter({1: 5}),
    "default": lambda: defaultdict(lambda: 5, {0: 1, 2: 1}),
    "items": WEIGHTS.items,
    "iterator": lambda: enumerate([1, 5, 1]),
    "array": lambda: np.array(list(WEIGHTS.items())),
}
TAKERS = {
    "set": lambda weight: minimum_dominating_set(PATH, weight),
    "farber": lambda weight: farber_domination(PATH, weight).vertices,
    "variant": lambda weight: set(dominating_set(Graph.from_networkx(PATH), weight).vertices),
    "lesson": lambda weight: {
        ball["center"]
        for ball in lesson(Graph.from_networkx(PATH), "farber", weight)["frames"][-1]["picture"]["balls"]
    },
}


@pytest.mark.parametrize("taker", TAKERS)
@pytest.mark.parametrize("form", FORMS)
def test_mapping_like_weights(form, taker):
    assert TAKERS[taker](FORMS[form]()) == {0, 2}


@pytest.mark.parametrize("taker", TAKERS)
@pytest.mark.parametrize(
    "weight",
    [
        0,
        2.5,
        True,
        len,
        dict,
        b"ab",
        [1, 2],
        ["01"],
        [{0, 1}],
        [(0, 1, 2)],
        [([], 1)],
        [(0, 1), (0, 2)],
        {0: None},
        np.array(2),
        PATH,
        PATH.nodes,
    ],
)
def test_anything_else_is_an_input_error(weight, taker):
    with pytest.raises(InputError):
        TAKERS[taker](weight)


def test_a_defaultdict_is_left_as_it_was():
    weights = defaultdict(lambda: 2)
    assert farber_domination(PATH, weights).weight == 2
    assert not weights


def test_mapping_like_powers():
    assert is_dominating_broadcast(PATH, PATH.degree)
    assert is_dominating_broadcast(PATH, Series({1: 1}))
    assert not is_dominating_broadcast(PATH, [(0, 1)])
