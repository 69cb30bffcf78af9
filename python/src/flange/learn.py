"""Transformers for scikit-learn: from samples to modules, and from modules to rows of floats."""
import itertools
from typing import Any, Iterable, Sequence

import numpy as np
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils.validation import check_is_fitted

from . import batch
from ._jvm import InputError
from ._numbers import Array
from ._samples import Bins
from .module import Module

__all__ = ["HilbertFunctions", "Landscapes", "Persistence", "SignedMeasures"]

_MOST_FEATURES = 1_000_000

# The keywords that each source takes besides the homology and the field, and their defaults.
_KEYWORDS: dict[str, list[str]] = {
    "points": ["maxdist", "bins", "bifil"], "image": ["bins", "channels"], "graph": []}
_DEFAULTS = {"maxdist": np.inf, "bins": 0, "bifil": None, "channels": None}


class Persistence(TransformerMixin, BaseEstimator,  # type: ignore[misc, call-arg]
                  auto_wrap_output_keys=None):
    """Takes each sample to the minimal flange of its homology.

    The source says what a sample is. For "points" it is an array with a row for each point, whose
    last column holds the values; with bifil="degree" all columns are coordinates. For "image" it
    is an array of pixels. For "graph" it is (edges, values) or (edges, values, edge_values).
    The other keywords are those of from_points, from_image and from_graph.
    """

    def __init__(self, source: str, homology: int = 0, field: str | int = "GF(2)",
                 maxdist: float = np.inf, bins: Bins = 0, bifil: str | None = None,
                 channels: bool | None = None) -> None:
        self.source = source
        self.homology = homology
        self.field = field
        self.maxdist = maxdist
        self.bins = bins
        self.bifil = bifil
        self.channels = channels

    def fit(self, X: Any, y: Any = None) -> "Persistence":
        """Checks the keywords. There is nothing to learn."""
        if self.source not in _KEYWORDS:
            raise InputError(f"source must be 'points', 'image' or 'graph', not {self.source!r}")
        for name, default in _DEFAULTS.items():
            if name not in _KEYWORDS[self.source] and np.any(getattr(self, name) != default):
                raise InputError(f"{name} does not apply to the source {self.source!r}")
        return self

    def __sklearn_is_fitted__(self) -> bool:
        return True

    def transform(self, X: Any) -> Array:
        """An array with a module for each sample."""
        self.fit(X)
        modules = batch.modules_of(self.source, X, self.channels, field=self.field,
                                   homology=self.homology, bins=self.bins, maxdist=self.maxdist,
                                   bifil=self.bifil or "function")
        return np.fromiter(modules, dtype=object, count=len(modules))

    def get_feature_names_out(self, input_features: Any = None) -> Array:
        return np.array([f"H{self.homology}"], dtype=object)

    def set_output(self, *, transform: Any = None) -> "Persistence":
        """Modules are no table, so they stay an array whatever a pipeline's output is."""
        return self


class _OnGrid(TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Samples a function of each module on one grid, whose box `fit` chooses."""

    resolution: int
    lower_: Array
    upper_: Array

    def fit(self, X: Iterable[Module], y: Any = None) -> "_OnGrid":
        """Chooses the least box that holds all finite births and deaths, as lower_ and upper_."""
        modules = batch.listed_modules(X)
        if not modules:
            raise InputError("fit needs a module")
        if self.resolution < 2 or self.resolution != int(self.resolution):
            raise InputError("a resolution is a whole number of samples, and at least 2")
        if int(self.resolution) ** modules[0].parameters > _MOST_FEATURES:
            raise InputError(f"the grid would have over {_MOST_FEATURES} points")
        self.lower_, self.upper_ = batch.box(modules)
        return self

    def transform(self, X: Iterable[Module]) -> Array:
        """A row for each module, in which the last parameter runs fastest."""
        check_is_fitted(self)
        modules = batch.listed_modules(X)
        if not modules:
            return np.zeros((0, len(self.get_feature_names_out())))
        if modules[0].parameters != len(self.lower_):
            raise InputError(f"these modules have {modules[0].parameters} parameters, but those "
                             f"of fit had {len(self.lower_)}")
        return self._values(modules).reshape(len(modules), -1)

    def get_feature_names_out(self, input_features: Any = None) -> Array:
        """Each name ends in the place of its point on the grid, as in hilbert_3_17."""
        check_is_fitted(self)
        places = [[str(k) for k in range(len(axis))] for axis in self._axes()]
        return np.array(["_".join(parts) for parts in itertools.product(self._stems(), *places)],
                        dtype=object)

    def _axes(self) -> Array:
        return np.linspace(self.lower_, self.upper_, int(self.resolution)).T

    def _stems(self) -> list[str]:
        raise NotImplementedError

    def _values(self, modules: list[Module]) -> Array:
        raise NotImplementedError


class Landscapes(_OnGrid):
    """The first `depth` landscapes, with `resolution` samples on each axis."""

    def __init__(self, resolution: int = 20, depth: int = 1) -> None:
        self.resolution = resolution
        self.depth = depth

    def _stems(self) -> list[str]:
        return [f"landscape{k + 1}" for k in range(self.depth)]

    def _values(self, modules: list[Module]) -> Array:
        points = np.stack(np.meshgrid(*self._axes(), indexing="ij"), axis=-1)
        return batch.landscapes(modules, points.reshape(-1, len(self.lower_)), self.depth)


class HilbertFunctions(_OnGrid):
    """The dimensions, with `resolution` samples on each axis."""

    def __init__(self, resolution: int = 20) -> None:
        self.resolution = resolution

    def _stems(self) -> list[str]:
        return ["hilbert"]

    def _values(self, modules: list[Module]) -> Array:
        return batch.hilbert_functions(modules, self.lower_, self.upper_, self.resolution)


class SignedMeasures(_OnGrid):
    """The Betti numbers with alternating signs, smoothed by a Gaussian.

    A number b in the degree d adds b * exp(-|x - d|^2 / (2 bandwidth^2)) at the point x. The
    bandwidth is one number or one for each axis. By default it is each axis's step on the grid.
    """

    def __init__(self, resolution: int = 20,
                 bandwidth: float | Sequence[float] | None = None) -> None:
        self.resolution = resolution
        self.bandwidth = bandwidth

    def _stems(self) -> list[str]:
        return ["measure"]

    def _values(self, modules: list[Module]) -> Array:
        axes = self._axes()
        widths = axes[:, 1] - axes[:, 0] if self.bandwidth is None else np.ravel(self.bandwidth)
        if len(widths) not in (1, len(axes)) or not (widths > 0).all():
            raise InputError("a bandwidth is a positive number, or one for each parameter")
        masses = batch.signed_measures(modules)
        starts = np.searchsorted(masses[:, 0], np.arange(1, len(modules)))
        return np.array([_smoothed(own[:, 1], own[:, 2:], axes, np.resize(widths, len(axes)))
                         for own in np.split(masses, starts)])


def _smoothed(weights: Array, degrees: Array, axes: Array, widths: Array) -> Array:
    """A Gaussian is a product over the axes, so the last axis is one product of matrices."""
    *first, last = (np.exp(-((degrees[:, [k]] - axis) / width) ** 2 / 2)
                    for k, (axis, width) in enumerate(zip(axes, widths)))
    product = weights[:, np.newaxis]
    for factor in first:
        product = (product[:, :, np.newaxis] * factor[:, np.newaxis, :]).reshape(
            len(weights), product.shape[1] * factor.shape[1])
    return np.ravel(product.T @ last)
