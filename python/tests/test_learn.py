"""Many samples: pickles, batches and the transformers."""
import copy
import json
import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.linear_model import RidgeClassifier
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline

import flange
from flange.learn import HilbertFunctions, Landscapes, Persistence, SignedMeasures

IMAGES = np.random.default_rng(1).integers(0, 9, (12, 6, 6, 2))
SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


def examples() -> list[flange.Module]:
    ring = flange.ideal("x^2, x*y, y^3", field="GF(9)")
    return [ring.over("x^2"), ring.local_cohomology(0).decompose()[0], flange.ideal([[1, 2]]),
            flange.from_points(SQUARE, homology=1),
            flange.parse("R = QQ[t]; I = ideal(t)", field="double", tolerance=1e-5)]


def facts(module: flange.Module) -> list[Any]:
    return [type(module), module.text("json"), module.variables, module.notes, module.betti_table()
            if module.grading == "integer" else module.text("svg"), getattr(module, "kind", None)]


def test_pickles_and_copies_keep_everything() -> None:
    for module in examples():
        for twin in pickle.loads(pickle.dumps(module)), copy.copy(module), copy.deepcopy(module):
            assert facts(twin) == facts(module)
    unnamed, _, rounded = pickle.loads(pickle.dumps(examples()[2:]))
    assert unnamed.is_isomorphic(flange.ideal("a*b^2"))
    assert rounded.java.field().tolerance() == 1e-5


def test_the_pickles_of_release_1_2_0_open() -> None:
    stored = pickle.loads(Path(__file__).with_name("release-1.2.0.pickle").read_bytes())
    assert [facts(module) for module in stored] == [facts(module) for module in examples()]
    assert json.loads(stored[0].__getstate__()["json"])["version"] == 1


@pytest.mark.parametrize("field", [2, 3, "Q"])
def test_features_are_the_exact_invariants(field: Any) -> None:
    modules = Persistence("image", field=field).fit_transform(IMAGES)
    assert modules[3].is_isomorphic(flange.from_image(IMAGES[3], field=field))
    for transformer, method, more in ((Landscapes(7, 4), "landscape", {"depth": 4}),
                                      (HilbertFunctions(7), "hilbert", {})):
        rows = transformer.fit_transform(modules)
        for module, row in zip(modules, rows):
            exact = getattr(module, method)(transformer.lower_, transformer.upper_, resolution=7,
                                            **more)
            assert row == pytest.approx(exact.ravel())


def test_a_signed_measure_is_its_definition() -> None:
    module = flange.from_image(IMAGES[0])
    measures = SignedMeasures(5, bandwidth=1.5).fit([module])
    x = measures.lower_ + np.array([1, 3]) / 4 * (measures.upper_ - measures.lower_)
    expected = sum((-1) ** k * np.exp(-((step - x) ** 2).sum(axis=1) / 4.5).sum()
                   for k, step in enumerate(module.betti()))
    assert measures.transform([module])[0, 8] == pytest.approx(expected)
    assert measures.get_feature_names_out()[8] == "measure_1_3"


@pytest.mark.parametrize("transformer", [Landscapes(4, 2), HilbertFunctions(4), SignedMeasures(4)])
def test_the_conventions_of_scikit_learn(transformer: Any) -> None:
    assert clone(transformer).get_params() == transformer.get_params()
    with pytest.raises(NotFittedError):
        clone(transformer).transform([])
    pipeline = make_pipeline(Persistence("image", 1), clone(transformer))
    samples = [IMAGES[0], np.zeros((3, 4, 2)), IMAGES[1]]
    table = pipeline.set_output(transform="pandas").fit_transform(samples)
    assert list(table.columns) == list(pipeline.get_feature_names_out())
    assert table.iloc[0].any() and not table.iloc[1].any()
    assert not clone(pipeline).fit_transform(samples[1:2]).to_numpy().any()
    assert pickle.loads(pickle.dumps(pipeline)).transform(samples).equals(table)


def test_a_grid_search_in_several_processes() -> None:
    rings = [np.column_stack([SQUARE * (1 + 2 * (k % 2)), [k / 20] * 4]) for k in range(12)]
    search = GridSearchCV(
        make_pipeline(Persistence("points", 1, bifil="delaunay"), HilbertFunctions(),
                      RidgeClassifier()),
        {"hilbertfunctions__resolution": [10, 20]}, cv=2, n_jobs=2, error_score="raise")
    assert search.fit(rings[::-1], np.arange(12) % 2).score(rings[::-1], np.arange(12) % 2) == 1
    tables = [pd.DataFrame(ring) for ring in rings]
    assert (search.predict(tables) == search.predict(rings)).all()


def test_errors_name_their_sample() -> None:
    with pytest.raises(flange.InputError, match="sample 1: edge 0"):
        Persistence("graph").transform([([[0, 1]], [0, 1]), ([[0, 2]], [0, 1])])
    with pytest.raises(flange.InputError, match="maxdist does not apply"):
        Persistence("image", maxdist=1).fit(IMAGES)


def test_all_distances() -> None:
    modules = [flange.from_image(image) for image in IMAGES[:3]]
    lower, upper = flange.distances(modules, error=0.1)
    assert [lower[2, 0], upper[0, 2]] == modules[0].distance(modules[2], 0.1).tolist()
    assert not lower.diagonal().any() and (lower <= upper).all()
