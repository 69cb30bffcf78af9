"""Toric varieties and coarser gradings."""
import math

import pytest

import flange


def test_line_bundles_and_a_curve_in_the_plane() -> None:
    plane = flange.ToricVariety([[1, 0], [0, 1], [-1, -1]], [[0, 1], [1, 2], [0, 2]])
    assert plane.scan([[3, 0, 0], [-1, -1, -2]], field=2) == [[10, 0, 0], [0, 0, 3]]
    assert plane.cohomology([10 ** 20, 0, 0])[0] == math.comb(10 ** 20 + 2, 2)
    assert plane.cohomology(module=flange.ideal("x1*x2*x3")) == [1, 1, 0]
    with pytest.raises(flange.InputError, match="no fan"):
        flange.ToricVariety([[1], [-1]], [[0, 1]])


def test_the_input_of_cohomcalg() -> None:
    line = flange.ToricVariety.parse(
        "vertex a | GLSM: (1); vertex b | GLSM: (1); srideal [a*b]; ambientcohom O(-5);")
    assert line.cohomology(line.divisor(line.requests[0])) == [0, 4]
    assert flange.ToricVariety.parse("affineSpace 1").cohomology() == [math.inf, 0]


def test_coarser_degrees() -> None:
    module = flange.ideal("x^2, y*z")
    weighted = module.coarsen([1, 2, 3])
    assert weighted.hilbert(0, 3).tolist() == [1, 1, 1, 2]
    assert [step.tolist() for step in weighted.betti()] == [[[0]], [[2], [5]], [[7]], []]
    assert module.coarsen([[1, 0, 0], [0, 0, 1]]).dim([1, 0]) == math.inf
