"""Modules from files, ideals and arrays. The defaults are those of the command line."""
import math
import os
import re
from typing import Any, Iterable, Sequence

import jpype
import numpy as np
from numpy.typing import ArrayLike

from ._jvm import InputError, in_java, java, java_list, warn
from ._numbers import floats, to_java
from .module import Module

Bins = int | Sequence[int]

# The notes that name a doubt, or say that part of the input was not used.
_WARNING = re.compile(r"^warning: |^skipped |(is|are) (ignored|not used)|^only the first|"
                      r"uses no values|takes the place of|changes nothing|is taken as prose")


def _field(name: str | int) -> Any:
    return java("fields.Fields").named(str(name))


def _bins(bins: Bins) -> Any:
    return jpype.JInt[:](np.atleast_1d(bins).tolist())


def _listed(items: Any) -> str:
    is_list = isinstance(items, Iterable) and not isinstance(items, str)
    return ",".join(map(str, items)) if is_list else str(items)


def _names(variables: Any) -> Any:
    return java_list(_listed(variables).replace(" ", "").split(","))


def _read(source: Any, name: str, field: str | int | None, options: dict[str, Any]) -> Module:
    reader = java("presentation.io.ModuleReader").create()
    for key, value in options.items():
        if key == "header" and value is False:
            key, value = "no_header", True
        if value is None or value is False:
            continue
        if key == "homology":
            reader = reader.withHomology(value)
        elif key == "grading":
            reader = reader.withGrading(java("presentation.Grading").valueOf(value.upper()))
        elif key == "bins":
            reader = reader.withBins(_bins(value))
        elif key in ("xbins", "ybins"):
            reader = reader.withAxisBins("xy".index(key[0]), value)
        elif key == "variables":
            reader = reader.withVariables(_names(value))
        elif key == "name":
            reader = reader.withName(value)
        elif key == "as_ideal":
            reader = reader.asIdeal()
        elif key == "tolerance":
            reader = reader.withTolerance(value)
            field = java("fields.Fields").doubles(value) if field == "double" else field
        else:
            reader = reader.withFlag("--" + key.replace("_", "-"), _listed(value))
    chosen = [] if field is None else [_field(field) if isinstance(field, (str, int)) else field]
    in_memory = isinstance(source, bytes)
    with jpype.JClass("java.io." + ("ByteArray" if in_memory else "File") + "InputStream")(
            source) as stream:
        file = reader.read(stream, name, *chosen)
    variables = [str(variable) for variable in file.variables()] if file.namesVariables() else []
    notes = [str(note) for note in file.notes()]
    for note in notes:
        if _WARNING.search(note):
            warn(note.removeprefix("warning: "))
    return Module(file.module(), file.axes(), variables, notes)


@in_java
def read(path: str | os.PathLike[str], field: str | int | None = None,
         homology: int | None = None, **options: Any) -> Module:
    """Reads any file that the command does. Its options are keywords, as in maxdist=0.5."""
    open(path, "rb").close()
    name = os.fspath(path)
    return _read(os.path.abspath(name), name, field, {"homology": homology, **options})


@in_java
def parse(text: str, field: str | int | None = None, homology: int | None = None,
          **options: Any) -> Module:
    """Reads the text of such a file."""
    return _read(text.encode(), "text", field, {"homology": homology, **options})


def _ideal(generators: str | ArrayLike, variables: str | Sequence[str] | None) -> Any:
    names = None if variables is None else _names(variables)
    monomial_ideal = java("presentation.MonomialIdeal")
    if np.ma.is_masked(generators):  # type: ignore[no-untyped-call]
        raise InputError("exponents cannot be masked")
    given = np.asarray(generators)
    if given.dtype.kind == "U":
        text = _listed(given.tolist())
        return monomial_ideal.parse(text) if names is None else monomial_ideal.parse(names, text)
    if given.ndim != 2 or not np.can_cast(given.dtype, np.int64):
        raise InputError("exponents must be whole numbers, in a row for each generator")
    return monomial_ideal.of(names or _names(f"x{k + 1}" for k in range(given.shape[1])),
                             java("cli.bridge.Bulk").degrees(to_java(given.astype(np.int64))))


def _named(module: Any, ideal: Any, generators: str | ArrayLike, variables: Any) -> Module:
    """Rows of exponents name no variables, so they match any others by position."""
    axis = java("presentation.io.Axis")
    names = [str(name) for name in ideal.variables()]
    named = variables is not None or np.asarray(generators).dtype.kind == "U"
    return Module(module, [axis(name, False) for name in names], names if named else ())


@in_java
def ideal(generators: str | ArrayLike, variables: str | Sequence[str] | None = None,
          field: str | int = "Q", as_ideal: bool = False) -> Module:
    """R/I, or I itself, for monomials such as "x^2, x*y" or for rows of exponents."""
    found = _ideal(generators, variables)
    module = (found.module if as_ideal else found.quotient)(_field(field))
    return _named(module, found, generators, variables)


@in_java
def facets(faces: str | ArrayLike, variables: str | Sequence[str] | None = None,
           field: str | int = "Q") -> Module:
    """The Stanley-Reisner ring of a complex with facets such as "a*b*c, a*d"."""
    found = java("algorithms.Ideals").stanleyReisner(_ideal(faces, variables))
    return _named(found.quotient(_field(field)), found, faces, variables)


def _rips(space: Any, values: ArrayLike | None, homology: int, field: str | int, maxdist: float,
          bins: Bins) -> Module:
    rips = java("filtrations.Rips")
    if values is None:
        filtration = rips.degree(space)
    else:
        functions = np.atleast_2d(floats(values, "values", (1, 2)).T)
        filtration = rips.function(space, to_java(functions))
    filtration = filtration.withMaxDistance(float(str(maxdist))).withBins(_bins(bins))
    module = filtration.homology(_field(field), homology)
    axis = java("presentation.io.Axis")
    first = [axis("degree", True)] if values is None else [axis.PLAIN] * (module.parameters() - 1)
    return Module(module, [*first, axis("distance", False)])


@in_java
def from_points(points: ArrayLike, values: ArrayLike | None = None, homology: int = 0,
                field: str | int = "GF(2)", maxdist: float = np.inf, bins: Bins = 0) -> Module:
    """Function-Rips, with a column of values for each function; without any, degree-Rips."""
    array = floats(points, "points", (1, 2))
    rows = array if array.ndim == 2 else array[:, np.newaxis]
    space = java("filtrations.MetricSpace").ofPoints(to_java(rows))
    return _rips(space, values, homology, field, maxdist, bins)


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
    module = _rips(space, values, homology, field, maxdist, bins)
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
