"""Numbers and arrays on their way to Java and back. An array crosses in one call."""
from fractions import Fraction
from typing import Any, Iterable

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._jvm import InputError, java

Number = int | float | Fraction | str
Degree = Iterable[Number] | Number
Array = NDArray[Any]


def coordinate(value: Number) -> Any:
    """A float prints as its shortest decimal, and so stands for that."""
    return java("presentation.Coordinate").parse(str(value))


def degree(values: Degree, parameters: int = 1) -> Any:
    """One number stands for itself on every axis."""
    items = values if isinstance(values, Iterable) and not isinstance(values, str) else None
    text = ",".join(map(str, [values] * parameters if items is None else items))
    return java("presentation.Degree").parse(text)


def floats(values: ArrayLike, what: str, dimensions: tuple[int, ...]) -> Array:
    """Doubles that print as the given numbers do."""
    try:
        given = np.asarray(values)
        narrow = given.dtype.kind == "f" and given.dtype.itemsize < 8
        array = (given.astype(str) if narrow else given).astype(np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be a rectangular array of numbers: {error}") from None
    if array.ndim not in dimensions:
        raise InputError(f"{what} cannot have the shape {array.shape}")
    if np.isnan(array).any():
        raise InputError(f"{what} have a NaN at {np.argwhere(np.isnan(array))[0].tolist()}")
    if given.dtype.kind != "f" and (given.dtype.kind == "c" or any(
            Fraction(str(x)) != Fraction(str(float(x)))
            for x in given[(given.dtype.kind == "O") | (abs(array) >= 2.0 ** 53)]
            if np.isfinite(float(x)))):
        raise InputError(f"{what} have numbers that a double cannot hold; give them in a file")
    return array


def to_java(array: Array) -> Any:
    element = jpype.JDouble if array.dtype.kind == "f" else jpype.JLong
    if array.size == 0:
        return jpype.JArray(element, array.ndim)(array.tolist())
    return jpype.JArray.of(np.ascontiguousarray(array))


def exact_number(text: str) -> Fraction | float:
    return float(text) if text.endswith("inf") else Fraction(text)


def to_numpy(value: Any, shape: tuple[int, ...], exact: bool = False) -> Array:
    """Floats, or else Fractions beside the floats inf and -inf."""
    bulk = java("cli.bridge.Bulk")
    if exact:
        numbers = [exact_number(word) for word in str(bulk.text(value)).split()]
        return np.array(numbers, dtype=object).reshape(shape)
    return np.array(bulk.doubles(value), dtype=np.float64).reshape(shape)
