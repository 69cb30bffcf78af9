"""A module, with the library's calls as methods."""
import functools
import os
import shutil
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Sequence

import jpype
import numpy as np

from . import _numbers
from ._jvm import InputError, LimitError, in_java, java, java_list
from ._numbers import Array, Degree, Number, coordinate, degree, exact_number, to_numpy


@dataclass(frozen=True)
class Cycle:
    """A generator's degree, and the coefficients by simplex, by cube, or by a cell's index."""
    degree: tuple[Fraction | float, ...]
    cells: dict[tuple[int, ...], str]


class Module:
    """An immutable multigraded module. Degrees come as floats, or with exact=True as Fractions."""

    def __init__(self, module: Any, axes: Any = None, variables: Sequence[str] = (),
                 notes: Sequence[str] = ()) -> None:
        self.java = module
        self.parameters = int(module.parameters())
        self.field = str(module.field().name())
        self.grading = str(module.grading())
        self.variables = list(variables) or [f"x{k + 1}" for k in range(self.parameters)]
        self._named = bool(variables)
        self.notes = list(notes)
        self._axes = java_list(axes or [java("presentation.io.Axis").PLAIN] * self.parameters)

    def _beside(self, module: Any, other: "Module | None" = None) -> "Module":
        """A module with this one's variables, or with the other's if only that has named them."""
        source = other if other is not None and other._named and not self._named else self
        return Module(module, source._axes, source.variables if source._named else ())

    @functools.cached_property
    def _flange(self) -> Any:
        return java("algorithms.Flanges").of(self.java)

    @functools.cached_property
    def _invariants(self) -> Any:
        return java("algorithms.Invariants").of(self._flange)

    def _partner(self, other: "Module") -> Any:
        if self._named and other._named and self.variables != other.variables:
            raise InputError(f"the variables differ: {self.variables} and {other.variables}; "
                             "give both the same with variables=")
        return other.java

    @in_java
    def minimize(self) -> "Module":
        """The minimal flange."""
        is_matrix = isinstance(self.java, java("presentation.MonomialMatrix"))
        flanges = java("algorithms.Flanges")
        return self._beside(flanges.minimize(self.java) if is_matrix else self._flange)

    @in_java
    def degrees(self, exact: bool = False) -> tuple[Array, Array]:
        """The generators and cogenerators: a flange's own, and of anything else minimal ones."""
        shape = (-1, self.parameters)
        return (to_numpy(self._flange.generators(), shape, exact),
                to_numpy(self._flange.cogenerators(), shape, exact))

    @property
    def generators(self) -> Array:
        """The degree of each column."""
        return self.degrees()[0]

    @property
    def cogenerators(self) -> Array:
        """The degree of each row."""
        return self.degrees()[1]

    @in_java
    def entries(self) -> dict[tuple[int, int], str]:
        """The non-zero coefficients by row and column, as the field writes them."""
        words = str(java("cli.bridge.Bulk").entries(self._flange.matrix())).split()
        return {(int(i), int(j)): x for i, j, x in zip(words[::3], words[1::3], words[2::3])}

    @in_java
    def dim(self, at: Degree) -> int:
        """The dimension in a degree."""
        return int(self._invariants.dimension(degree(at)))

    @in_java
    def rank(self, source: Degree, target: Degree) -> int:
        """The rank of the map from a degree to one at or above it."""
        return int(self._invariants.rank(degree(source), degree(target)))

    @in_java
    def hilbert(self, lower: Degree, upper: Degree, step: Degree = 1) -> Array:
        """The dimensions on a box, with an axis for each parameter."""
        found = self._invariants.hilbertFunction(
            degree(lower), degree(upper), _numbers.step(lower, upper, step, self.parameters))
        return to_numpy(found.dimensions(), tuple(map(len, found.samples()))).astype(np.int64)

    @in_java
    def betti(self, bass: bool = False, exact: bool = False) -> list[Array]:
        """For each step of the resolution its degrees, each as often as it occurs."""
        resolutions = java("algorithms.Resolutions")
        ranks = (resolutions.bass if bass else resolutions.betti)(self.java)
        steps = [to_numpy(ranks.byDegree(k), (-1, self.parameters + 1), exact)
                 for k in range(self.parameters + 1)]
        return [np.repeat(step[:, :-1], step[:, -1].astype(np.int64), axis=0) for step in steps]

    @in_java
    def components(self, exact: bool = False) -> Array:
        """For R/I, the exponents of the irreducible components of I; 0 is an absent variable."""
        found = java("algorithms.Ideals").components(self.java)
        return to_numpy(found, (-1, self.parameters), exact)

    @in_java
    def properties(self) -> dict[str, Any]:
        """The dimension, depth, regularity and associated primes of a finitely generated module."""
        found = java("algorithms.ModuleProperties").of(self.java)
        zero = found.dimension() < 0
        return {
            "dimension": int(found.dimension()),
            "depth": None if zero else int(found.depth().getAsInt()),
            "projective_dimension": None if zero else int(found.projectiveDimension().getAsInt()),
            "regularity": None if zero else Fraction(str(found.regularity().get())),
            "cohen_macaulay": bool(found.isCohenMacaulay()),
            "associated_primes": [[int(k) for k in prime] for prime in found.associatedPrimes()],
        }

    @in_java
    def dual(self) -> "Module":
        """The Matlis dual."""
        return self._beside(self._flange.dual())

    @in_java
    def shift(self, by: Degree) -> "Module":
        """The module with a vector added to every degree."""
        return self._beside(java("algorithms.Functors").shift(self._flange, degree(by)))

    @in_java
    def __add__(self, other: "Module") -> "Module":
        summands = java_list([self.java, self._partner(other)])
        return self._beside(java("algorithms.Functors").sum(summands), other)

    def tensor(self, other: "Module") -> "Module":
        """The tensor product."""
        return self.tor(other, 0)

    @in_java
    def tor(self, other: "Module", index: int) -> "Module":
        """Tor of this module and another."""
        found = java("algorithms.Functors").tor(index, self.java, self._partner(other))
        return self._beside(found, other)

    @in_java
    def ext(self, other: "Module | None" = None, index: int = 0) -> "Module":
        """The graded Ext into another module, by default the ring. The index 0 gives Hom."""
        target = [] if other is None else [self._partner(other)]
        return self._beside(java("algorithms.Functors").ext(index, self.java, *target), other)

    @in_java
    def local_cohomology(self, index: int, support: str | None = None) -> "Module":
        """With support in an ideal such as "x*y, z", by default the maximal one."""
        ideal = java("presentation.MonomialIdeal")
        chosen = [] if support is None else [ideal.parse(java_list(self.variables), support)]
        return self._beside(java("algorithms.Functors").localCohomology(index, self.java, *chosen))

    @in_java
    def decompose(self, allow_undecided: bool = False) -> list["Summand"]:
        """The indecomposable summands. One that is undecided is an error, unless it is allowed."""
        found = java("algorithms.Decomposition").of(self._flange)
        if not (allow_undecided or found.isComplete()):
            raise LimitError("a summand could be neither split nor proved indecomposable; "
                             "allow_undecided=True returns it as it is")
        return [Summand(summand, self) for summand in found.summands()]

    @in_java
    def is_isomorphic(self, other: "Module") -> bool:
        """Whether the two are isomorphic. If that cannot be decided, it is an error."""
        found = java("algorithms.Isomorphism").between(self._flange, self._partner(other))
        if str(found.verdict()) == "UNDECIDED":
            raise LimitError(str(found.reason()))
        return str(found.verdict()) == "YES"

    @in_java
    def cycles(self) -> list[Cycle]:
        """A cycle for each minimal generator of the homology of a complex, points or an image."""
        if not isinstance(self.java, java("presentation.Homology")):
            raise InputError("cycles need a complex, points or an image, before it is minimised")
        lines = [[part.split() for part in line.split(";")]
                 for line in str(java("cli.bridge.Bulk").cycles(self.java)).splitlines()]
        return [Cycle(tuple(map(exact_number, at)), {tuple(map(int, v)): x for x, *v in cells})
                for at, *cells in lines]

    @in_java
    def barcode(self, point: Degree = 0, direction: Degree = 1, exact: bool = False) -> Array:
        """The birth and death of each bar along point + t * direction."""
        line = degree(point, self.parameters), degree(direction, self.parameters)
        return to_numpy(self._invariants.barcode(*line), (-1, 2), exact)

    @in_java
    def signed_barcode(self, hooks: bool = False,
                       exact: bool = False) -> tuple[Array, Array, Array]:
        """The births, deaths and multiplicities of the minimal rectangles, or hooks."""
        signed, n = java("persistence.SignedBar"), self.parameters
        found = (signed.hooks if hooks else signed.rectangles)(self._flange)
        bars = to_numpy(found, (-1, 2 * n + 1), exact)
        return bars[:, :n], bars[:, n:-1], bars[:, -1].astype(np.int64)

    @in_java
    def landscape(self, lower: Degree, upper: Degree, step: Degree, depth: int = 1,
                  exact: bool = False) -> Array:
        """The first landscapes on a box, with an axis for them and one for each parameter."""
        found = java("persistence.Landscape").of(
            self._flange, degree(lower), degree(upper),
            _numbers.step(lower, upper, step, self.parameters), depth)
        shape = tuple(map(len, found.samples()))
        return np.stack([to_numpy(found.values(k + 1), shape, exact) for k in range(depth)])

    @in_java
    def distance(self, other: "Module", error: Number | None = None, exact: bool = False) -> Array:
        """A lower and an upper bound on the matching distance, at most the error apart."""
        chosen = [] if error is None else [coordinate(error)]
        self._partner(other)
        found = java("persistence.MatchingDistance").between(self._flange, other._flange, *chosen)
        return to_numpy(java_list([found.lower(), found.upper()]), (2,), exact)

    @in_java
    def text(self, format: str = "flange") -> str:
        """The module as flange, json, table, latex, module, scc2020, firep, macaulay2 or svg."""
        out = jpype.JClass("java.lang.StringBuilder")()
        if format == "svg":
            return str(java("plot.Plot").of(self._flange).withAxes(self._axes).svg())
        if format in ("flange", "json", "table", "latex"):
            value = self._flange
        elif format in ("scc2020", "firep", "firep1", "macaulay2"):
            value = java("algorithms.Resolutions").presentation(self.java)
        elif format == "module":
            value = java("algorithms.Flanges").pointwise(self.java)
        else:
            raise InputError(f"there is no format {format!r}")
        axes = [] if format in ("flange", "module", "scc2020") else [self._axes]
        getattr(java("presentation.io.ModuleWriter"), format)(value, *axes, out)
        return str(out)

    def write(self, path: str | os.PathLike[str], format: str = "flange") -> None:
        """Replaces a file by that text in one step. A pipe or a device is written to instead."""
        target, text = Path(path).resolve(), self.text(format)
        if os.path.exists(path) and not os.path.isfile(path) or os.fspath(path).startswith(
                ("/dev/std", "/dev/fd/", "/proc/self/fd/")):
            with open(path, "ab") as stream:
                stream.write(text.encode())
            return
        with tempfile.TemporaryDirectory(dir=target.parent) as folder:
            draft = Path(folder, "draft")
            draft.write_bytes(text.encode())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)

    def __repr__(self) -> str:
        return self.text("table").rstrip("\n")

    def _repr_svg_(self) -> str | None:
        return self.text("svg") if self.parameters <= 2 and self.grading == "real" else None


class Summand(Module):
    """A summand, whose kind is free, cyclic, interval or non-interval."""

    def __init__(self, summand: Any, whole: Module) -> None:
        super().__init__(summand.module(), whole._axes, whole.variables if whole._named else ())
        self.kind = str(summand.kind())
        self.indecomposable = bool(summand.isIndecomposable())
