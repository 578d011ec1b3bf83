"""The baselines of `benchmarks/run speed`: baselines.py NAME FOLDER [SIZES...].

Each reads its input from the folder, writes its answer there as doubles, and prints the seconds that the work took.
"""
import sys
import time
from pathlib import Path

import numpy as np


def spins(folder, units, dtype):
    packed = np.fromfile(folder / "patterns.bin", np.uint8).reshape(-1, 8 * ((units + 63) // 64))
    values = np.unpackbits(packed, axis=1, count=units, bitorder="little").astype(dtype)
    values *= 2
    values -= 1
    return values


def moments(s):
    """Sums of up to 2**24 spins are exact in float32. NumPy gives C to syrk, which does half the work."""
    early, late = s[:-1], s[1:]
    count = len(early)
    total = (np.ones(count, np.float32) @ early).astype(float)
    m, m_next = total / count, (total - s[0] + s[-1]) / count
    c = (early.T @ early).astype(float) / count - np.outer(m, m)
    d = (late.T @ early).astype(float) / count - np.outer(m_next, m)
    return m_next, c, d


def correlations(folder, units):
    s = spins(folder, units, np.float32)
    return lambda: np.concatenate(moments(s)[1:])


def csv(folder):
    def work():
        table = np.loadtxt(folder / "patterns.csv", np.int8, delimiter=",", skiprows=1, usecols=range(2, 102))
        m_next, c, d = moments(table.astype(np.float32))
        return np.linalg.solve(c, d.T).T / (1 - m_next**2)[:, None]

    return work


def likelihood(folder, units, solver="lbfgs"):
    from joblib import Parallel, delayed
    from sklearn.linear_model import LogisticRegression

    s = spins(folder, units, np.float64)

    def fit(early, late):
        return LogisticRegression(penalty=None, solver=solver, max_iter=1000).fit(early, late).coef_[0] / 2

    # A process per core, each with one BLAS thread, is scikit-learn's fastest way to use them all.
    return lambda: np.array(Parallel(n_jobs=-1)(delayed(fit)(s[:-1], s[1:, unit]) for unit in range(units)))


def newton(folder, units):
    return likelihood(folder, units, "newton-cholesky")


def generate(folder, units, trials, steps):
    model = np.fromfile(folder / "matrix.bin").reshape(units + 1, units).astype(np.float32)
    couplings, fields = model[:-1].T.copy(), model[-1]

    def work():
        random = np.random.default_rng(1)
        patterns = np.empty((steps, trials, units), np.int8)
        s = np.where(random.random((trials, units)) < 0.5, 1, -1).astype(np.float32)
        noise = np.empty_like(s)
        patterns[0] = s
        for step in range(1, steps):
            h = s @ couplings
            h += fields
            np.tanh(h, out=h)
            random.random(out=noise, dtype=np.float32)
            noise *= 2
            noise -= 1
            h -= noise
            np.sign(h, out=s)
            patterns[step] = s
        return patterns

    return work, lambda patterns: patterns.mean(axis=(0, 1))


def solve(folder, units):
    c, d = np.fromfile(folder / "matrix.bin").reshape(2, units, units)
    return lambda: np.linalg.solve(c, d.T).T


def write_phy(folder, units, spikes):
    """An hour at 30 kHz with rates spread as in cortex, in Kilosort 4's types, with the files that give positions."""
    random = np.random.default_rng(1)
    phy = folder / "phy"
    phy.mkdir()
    rates = random.lognormal(size=units)
    clusters = random.choice(units, spikes, p=rates / rates.sum()).astype(np.int32)
    np.save(phy / "spike_clusters", clusters)
    np.save(phy / "spike_templates", clusters)
    np.save(phy / "spike_times", np.cumsum(random.integers(0, 5, spikes)))
    np.save(phy / "templates", random.standard_normal((units, 61, 384), np.float32))
    np.save(phy / "channel_positions", random.random((384, 2)))
    (phy / "params.py").write_text("sample_rate = 30000.0\n")
    sys.exit()


def phy(folder, bits):
    """NumPy sorts 16-bit keys by radix, which is several times faster, if one knows to ask."""
    def work():
        times = np.load(folder / "phy/spike_times.npy")
        clusters = np.load(folder / "phy/spike_clusters.npy").astype(f"int{bits}", copy=False)
        return np.split(times[np.argsort(clusters, kind="stable")], np.cumsum(np.bincount(clusters))[:-1])

    return work, lambda trains: [train[len(train) // 2] for train in trains]


def describe(folder):
    import sklearn
    from threadpoolctl import threadpool_info

    blas = next(library for library in threadpool_info() if library["user_api"] == "blas")
    print(f"NumPy {np.__version__}, scikit-learn {sklearn.__version__}, {blas['internal_api']} {blas['version']}"
          f" on its {blas.get('architecture')} kernel with {blas['num_threads']} threads")
    sys.exit()


if __name__ == "__main__":
    folder = Path(sys.argv[2])
    prepared = globals()[sys.argv[1]](folder, *map(int, sys.argv[3:]))
    work, summarise = prepared if isinstance(prepared, tuple) else (prepared, lambda result: result)
    start = time.perf_counter()
    result = work()
    print(time.perf_counter() - start)
    np.ascontiguousarray(summarise(result), float).tofile(folder / "answer.bin")
