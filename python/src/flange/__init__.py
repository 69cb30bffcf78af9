"""Minimal flat-injective presentations of multigraded modules, over any field."""
from ._jvm import FlangeError, InputError, JavaNotFound, LimitError, configure
from .ideals import MonomialIdeal, cover_ideal, edge_ideal
from .module import CoarseModule, Cycle, Module, Summand
from .sources import (distance_to_measure, facets, from_distances, from_image, from_points, ideal,
                      parse, read)
from .toric import ToricVariety

__all__ = [
    "CoarseModule", "Cycle", "FlangeError", "InputError", "JavaNotFound", "LimitError", "Module",
    "MonomialIdeal", "Summand", "ToricVariety", "configure", "cover_ideal", "distance_to_measure",
    "edge_ideal", "facets", "from_distances", "from_image", "from_points", "ideal", "parse", "read",
]
