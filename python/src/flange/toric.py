"""Toric varieties, and the cohomology of sheaves on them."""
import os
import weakref
from typing import Any, Iterable, Sequence

import jpype

from ._jvm import InputError, in_java, java, java_list, warn
from ._numbers import Count, Degree, counts, degree
from .module import Module


class ToricVariety:
    """The variety of a fan: primitive integer rays, and the maximal cones by their rays' numbers.

    It keeps the flanges of each sheaf, so further divisors cost only a count of lattice points.
    """

    @in_java
    def __init__(self, rays: Iterable[Degree], cones: Iterable[Iterable[int]]) -> None:
        numbers = [java_list(jpype.JInt(int(ray)) for ray in cone) for cone in cones]
        self._hold(java("toric.ToricVariety").of(java_list(map(degree, rays)), java_list(numbers)))

    def _hold(self, own: Any) -> "ToricVariety":
        self.java = own
        self.dimension = int(own.dimension())
        self.variables = [str(name) for name in own.variables()]
        self.rays = [counts(ray) for ray in own.rays()]
        self.cones = [[int(ray) for ray in cone] for cone in own.cones()]
        self.requests = [counts(request) for request in own.requests()]
        self._sheaves: weakref.WeakKeyDictionary[Module, Any] = weakref.WeakKeyDictionary()
        return self

    @classmethod
    @in_java
    def parse(cls, text: str, name: str = "text") -> "ToricVariety":
        """Reads cohomCalg's input, or Macaulay2 text such as "hirzebruchSurface 2"."""
        stream = jpype.JClass("java.io.ByteArrayInputStream")(text.encode())
        return cls.__new__(cls)._hold(java("toric.ToricVariety").read(stream, name))

    @classmethod
    @in_java
    def read(cls, path: str | os.PathLike[str]) -> "ToricVariety":
        """Reads a file of either kind."""
        with open(path, "rb") as file:
            stream = jpype.JClass("java.io.ByteArrayInputStream")(file.read())
        return cls.__new__(cls)._hold(java("toric.ToricVariety").read(stream, os.fspath(path)))

    @in_java
    def divisor(self, charges: Degree) -> list[Count]:
        """A divisor in a class that is given in the charges of a file of cohomCalg."""
        found = self.java.divisor(degree(charges))
        if found.isEmpty():
            raise InputError(f"{charges} is no integer combination of the charges")
        return counts(found.get())

    def cohomology(self, divisor: Degree = 0, module: Module | None = None,
                   field: str | int = "Q") -> list[Count]:
        """The dimensions h^0, ..., h^d of the module's sheaf, twisted by a divisor.

        The divisor has a coefficient for each ray. Without a module it is the sheaf of the divisor
        itself, over the given field. A dimension is an int, or the float inf.
        """
        return self.scan([divisor], module, field)[0]

    @in_java
    def scan(self, divisors: Sequence[Degree], module: Module | None = None,
             field: str | int = "Q") -> list[list[Count]]:
        """The same for many divisors in one call, on all threads."""
        if module is None:
            sheaf = self.java.structureSheaf(java("fields.Fields").named(str(field)))
        else:
            if module not in self._sheaves:
                if module._own.namesVariables() and set(module.variables) != set(self.variables):
                    warn("the module's variables are matched with the rays by position")
                self._sheaves[module] = module._own.sheaf(self.java)
            sheaf = self._sheaves[module]
        flat = counts(sheaf.cohomology(java_list(degree(d, len(self.rays)) for d in divisors)))
        return [flat[k:k + self.dimension + 1] for k in range(0, len(flat), self.dimension + 1)]

    def __repr__(self) -> str:
        return f"ToricVariety({self.rays}, {self.cones})"
