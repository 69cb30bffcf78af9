"""Classifies scikit-learn's 1,797 handwritten digits by two-parameter persistence.

Each digit is swept from one side, and its darkest pixels come first. So a pixel has two values:
how light it is, and its distance from that side. One-parameter persistence gets each of those
functions by itself, with the same features and the same classifier.
"""
import time
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.datasets import load_digits
from sklearn.ensemble import RandomForestClassifier
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline

from flange.learn import HilbertFunctions, Landscapes, Persistence

Array = NDArray[Any]


def features(stacks: list[Array]) -> Array:
    """The Hilbert functions of H0 and H1, for each stack of images."""
    return np.hstack([
        make_pipeline(Persistence("image", homology), HilbertFunctions(8)).fit_transform(stack)
        for stack in stacks for homology in (0, 1)])


def main() -> None:
    digits = load_digits()
    light = 16 - digits.images
    row, column = np.indices((8, 8))
    sweeps = [np.broadcast_to(2 * way, light.shape) for way in (row, column, 7 - row, 7 - column)]

    Persistence("image").transform([[0]])  # This starts Java, which is not timed.
    start = time.perf_counter()
    make_pipeline(Persistence("image"), Landscapes()).fit_transform(
        np.stack([light, sweeps[0]], axis=-1))
    print(f"a module and its landscape: {(time.perf_counter() - start) / len(light) * 1e3:.2f} ms")

    two = [np.stack([light, sweep], axis=-1) for sweep in sweeps]
    # A sweep by itself sees a shape only if the background is left out.
    one = [light] + [np.where(light < 8, sweep, np.inf) for sweep in sweeps]
    for name, stacks in ("two parameters", two), ("one parameter", one):
        forest = RandomForestClassifier(random_state=0)
        print(f"{name}: {cross_val_score(forest, features(stacks), digits.target).mean():.3f}")


if __name__ == "__main__":
    main()
