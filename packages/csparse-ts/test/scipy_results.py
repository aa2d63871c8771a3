"""Reads the matrices that scipy.test.js wrote to a folder, and writes SciPy's results beside them."""

import sys
from pathlib import Path

import numpy as np
from scipy.io import mmread, mmwrite
from scipy.sparse import csgraph, linalg

folder = Path(sys.argv[1])
definite, general, tall, ragged = (
    mmread(folder / f"{name}.mtx").tocsc() for name in ("definite", "general", "tall", "ragged")
)
b = mmread(folder / "b.mtx")
n = definite.shape[0]

results = {
    "cholesky": np.linalg.cholesky(definite.toarray()),
    "definite": linalg.spsolve(definite, b[:n])[:, None],
    "general": linalg.spsolve(general, b[:n])[:, None],
    "tall": np.linalg.lstsq(tall.toarray(), b, rcond=None)[0],
    "wide": np.linalg.lstsq(tall.T.toarray(), b[:n], rcond=None)[0],
    "algebra": tall @ (2 * general - definite.T),
    "structure": np.array(
        [[csgraph.structural_rank(ragged)], [csgraph.connected_components(ragged, connection="strong")[0]]]
    ),
}
for name, result in results.items():
    mmwrite(str(folder / f"{name}.out.mtx"), result, precision=17)
