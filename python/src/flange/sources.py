"""Modules from files, ideals and arrays. The defaults are those of the command line."""
import math
import os
import re
from typing import Any, Sequence

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._jvm import InputError, in_java, java, warn
from ._numbers import floats, to_java
from .ideals import MonomialIdeal, Monomials, listed
from .module import Module

Bins = int | Sequence[int]

# The notes that name a doubt, or say that part of the input was not used.
_WARNING = re.compile(r"^warning: |^skipped |(is|are) (ignored|not used)|^only the first|"
                      r"uses no values|takes the place of|changes nothing|is taken as prose")


def _field(name: str | int) -> Any:
    return java("fields.Fields").named(str(name))


def _bins(bins: Bins) -> Any:
    return jpype.JInt[:](np.atleast_1d(bins).tolist())


def _read(stream: Any, name: str, field: str | int | None, options: dict[str, Any]) -> Module:
    reader = java("presentation.io.ModuleReader").create()
    for key, value in {**options, "field": field}.items():
        if key == "header" and value is False:
            key, value = "no_header", True
        elif key == "as_ideal":
            key, value = "as", "ideal" if value else None
        if value is not None and value is not False:
            reader = reader.withFlag("--" + key.replace("_", "-"), listed(value))
    with stream:
        module = Module(java("FlangeModule").of(reader.read(stream, name)))
    for note in module.notes:
        if _WARNING.search(note):
            warn(note.removeprefix("warning: "))
    return module


@in_java
def read(path: str | os.PathLike[str], field: str | int | None = None,
         homology: int | None = None, **options: Any) -> Module:
    """Reads any file that the command does. Its options are keywords, as in maxdist=0.5."""
    open(path, "rb").close()
    stream = jpype.JClass("java.io.FileInputStream")(os.path.abspath(path))
    return _read(stream, os.fspath(path), field, {"homology": homology, **options})


@in_java
def parse(text: str, field: str | int | None = None, homology: int | None = None,
          **options: Any) -> Module:
    """Reads the text of such a file."""
    stream = jpype.JClass("java.io.ByteArrayInputStream")(text.encode())
    return _read(stream, "text", field, {"homology": homology, **options})


def _cyclic(module: Any, generators: MonomialIdeal) -> Module:
    """Rows of exponents name no variables, so they match any others by position."""
    axes = [java("presentation.io.Axis")(name, False) for name in generators.variables]
    return Module(module, axes, generators.variables if generators.named else ())


@in_java
def ideal(generators: Monomials | ArrayLike, variables: str | Sequence[str] | None = None,
          field: str | int = "Q", as_ideal: bool = False) -> Module:
    """R/I, or I itself, for a MonomialIdeal or for anything that makes one, such as "x^2, x*y"."""
    given = MonomialIdeal(generators, variables)
    return _cyclic((given.java.module if as_ideal else given.java.quotient)(_field(field)), given)


@in_java
def facets(faces: str | ArrayLike, variables: str | Sequence[str] | None = None,
           field: str | int = "Q") -> Module:
    """The Stanley-Reisner ring of a complex with facets such as "a*b*c, a*d"."""
    given = MonomialIdeal(faces, variables)
    found = java("algorithms.Ideals").stanleyReisner(given.java)
    return _cyclic(found.quotient(_field(field)), given)


def _filtration(space: Any, values: ArrayLike | None, bifil: str | None) -> tuple[Any, list[Any]]:
    """The filtration that --bifil names, and its axes."""
    axis = java("presentation.io.Axis")
    kind = bifil or ("degree" if values is None else "function")
    if kind == "degree":
        if values is not None:
            warn("degree-Rips uses no values")
        return (java("filtrations.Rips").degree(space),
                [axis("degree", True), axis("distance", False)])
    functions = [] if values is None else np.atleast_2d(floats(values, "values", (1, 2)).T)
    plain = [axis.PLAIN] * len(functions)
    if kind == "function":
        if values is None:
            raise InputError("function-Rips needs values")
        return (java("filtrations.Rips").function(space, to_java(np.asarray(functions))),
                [*plain, axis("distance", False)])
    if kind != "delaunay":
        raise InputError(f"bifil must be 'function', 'degree' or 'delaunay', not {bifil!r}")
    if len(functions) > 1:
        raise InputError(f"the Delaunay filtration takes one function, not {len(functions)}")
    delaunay = java("filtrations.Delaunay")
    return (delaunay.function(space, to_java(functions[0])) if plain else delaunay.of(space),
            [*plain, axis("radius", False)])


def _of_space(space: Any, values: ArrayLike | None, homology: int, field: str | int,
              maxdist: float, bins: Bins, bifil: str | None = None) -> Module:
    filtration, axes = _filtration(space, values, bifil)
    filtration = filtration.withMaxDistance(float(str(maxdist))).withBins(_bins(bins))
    return Module(filtration.homology(_field(field), homology), axes)


def _space(points: ArrayLike) -> Any:
    array = floats(points, "points", (1, 2))
    rows = array if array.ndim == 2 else array[:, np.newaxis]
    return java("filtrations.MetricSpace").ofPoints(to_java(rows))


@in_java
def from_points(points: ArrayLike, values: ArrayLike | None = None, homology: int = 0,
                field: str | int = "GF(2)", maxdist: float = np.inf, bins: Bins = 0,
                bifil: str | None = None) -> Module:
    """Function-Rips, with a column of values for each function; without any, degree-Rips.

    With bifil="delaunay" it is the Delaunay filtration, which suits large clouds in few
    dimensions. That takes one function or none, and its last parameter is a radius.
    """
    return _of_space(_space(points), values, homology, field, maxdist, bins, bifil)


@in_java
def distance_to_measure(points: ArrayLike, k: int) -> NDArray[np.float64]:
    """For each point, the root mean square distance to the k nearest points, itself included."""
    return np.array(java("cli.bridge.Bulk").doubles(_space(points).distanceToMeasure(k)))


@in_java
def from_distances(distances: ArrayLike, values: ArrayLike | None = None, homology: int = 0,
                   field: str | int = "GF(2)", maxdist: float = np.inf, bins: Bins = 0) -> Module:
    """The same from a symmetric matrix of distances, or from SciPy's condensed form of one.

    Of two entries that differ only by rounding the greater is taken. A masked entry is no edge.
    """
    matrix = floats(distances, "distances", (1, 2), masked=np.inf)
    if matrix.ndim == 1:
        size = (1 + math.isqrt(1 + 8 * len(matrix))) // 2
        if size * (size - 1) != 2 * len(matrix):
            raise InputError(f"{len(matrix)} distances are not one for each pair of some points")
        condensed, matrix = matrix, np.zeros((size, size))
        matrix[np.triu_indices(size, 1)] = condensed
        matrix = matrix + matrix.T
    elif np.ma.is_masked(distances):  # type: ignore[no-untyped-call]
        np.fill_diagonal(matrix, np.where(np.isinf(matrix.diagonal()), 0, matrix.diagonal()))
    space = java("filtrations.MetricSpace").ofDistances(to_java(matrix))
    module = _of_space(space, values, homology, field, maxdist, bins)
    if (matrix != matrix.T).any() or matrix.diagonal().any():
        module.notes.append("rounding errors are mended: of two entries that should be equal the "
                            "greater is taken, and the diagonal is taken as zero")
    return module


@in_java
def from_image(image: ArrayLike, homology: int = 0, field: str | int = "GF(2)", bins: Bins = 0,
               channels: bool | None = None) -> Module:
    """The cubical filtration of an image or a volume.

    With channels, the last axis runs through the parameters. That is the default for three or
    four dimensions; a grey volume needs channels=False. A pixel that is masked or inf in some
    channel is never born.
    """
    array = floats(image, "pixels", (1, 2, 3, 4), masked=np.inf)
    if channels is None and array.ndim > 2 and array.shape[-1] > 4:
        warn(f"the last axis is taken as {array.shape[-1]} channels; give channels=False for a "
             "grey volume, or channels=True to confirm them")
    if not (array.ndim > 2 if channels is None else channels):
        array = array[..., np.newaxis]
    layers = to_java(array.reshape(-1, array.shape[-1]).T)
    cubical = java("filtrations.Cubical").of(jpype.JInt[:](array.shape[:-1]), layers)
    return Module(cubical.withBins(_bins(bins)).homology(_field(field), homology))
