"""Tells noisy shapes apart with the Delaunay filtration.

A sample is a circle, a figure of eight, two circles or a disc, with two fifths of its points
scattered over the whole square. The two parameters are the distance to a measure and the radius.
One-parameter persistence gets the radius alone: once on all points, and once on the densest 60%,
which is the true share of the signal.
"""
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.ensemble import RandomForestClassifier
from sklearn.model_selection import cross_val_score

import flange
from flange.learn import Landscapes, Persistence

Array = NDArray[Any]
SIGNAL, NOISE = 120, 80


def cloud(shape: int, random: np.random.Generator) -> Array:
    angle = random.uniform(0, 2 * np.pi, SIGNAL)
    circle = np.column_stack([np.cos(angle), np.sin(angle)])
    side = random.choice([-1, 1], (SIGNAL, 1)) * [1, 0]
    disc = circle * np.sqrt(random.uniform(size=(SIGNAL, 1)))
    points = [0.7 * circle, 0.4 * (circle + side), 0.4 * circle + 0.6 * side, 0.7 * disc][shape]
    return np.vstack([points + random.normal(0, 0.1, points.shape),
                      random.uniform(-1.2, 1.2, (NOISE, 2))])


def accuracy(modules: list[Any], landscapes: Landscapes, labels: Array) -> float:
    """The modules come as one list for H0 and one for H1."""
    rows = np.hstack([landscapes.fit_transform(own) for own in modules])
    return float(cross_val_score(RandomForestClassifier(random_state=0), rows, labels).mean())


def main() -> None:
    random = np.random.default_rng(0)
    labels = np.arange(200) % 4
    clouds = [cloud(shape, random) for shape in labels]
    values = [flange.distance_to_measure(own, 10) for own in clouds]
    samples = [np.column_stack(both) for both in zip(clouds, values)]
    densest = [own[np.argsort(value)[:SIGNAL]] for own, value in zip(clouds, values)]
    two = [Persistence("points", k, bifil="delaunay", maxdist=1.5).transform(samples)
           for k in (0, 1)]
    print(f"two parameters: {accuracy(two, Landscapes(depth=2), labels):.3f}")
    for name, points in ("all points", clouds), ("densest points", densest):
        one = [[flange.from_points(own, homology=k, bifil="delaunay", maxdist=1.5)
                for own in points] for k in (0, 1)]
        print(f"one parameter, {name}: {accuracy(one, Landscapes(100, depth=5), labels):.3f}")


if __name__ == "__main__":
    main()
