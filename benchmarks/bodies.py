"""Bodies: against a brute force, and their time among 2,000 points."""

from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas
from divisions import against_brute_force

import geodef

from measuring import table, timed

DRAWS, POINTS, MOVED = 300, 2000, 500
SLOPES = {
    "5 bodies": [100] * 5,
    "25 bodies": [20] * 25,
    "7 bodies, 50 loose": [150, 100, 80, 50, 30, 20, 20],
    "All loose": [],
}


def slope(sizes, dimension):
    """Every third body turns, and every fifth stretches. Without `sizes`, the ground sinks in a smooth bowl."""
    generator = np.random.default_rng(0)
    places, moves = generator.uniform(0, 2000, (POINTS, 3)) * [1, 1, 0.02], np.zeros((POINTS, 3))
    free, bodies = np.arange(POINTS), set()
    for number, count in enumerate(sizes or ()):
        nearest = free[np.argsort(np.linalg.norm(places[free] - places[free[0]], axis=1))[:count]]
        (east, north, _), free = (places[nearest] - places[nearest].mean(axis=0)).T, np.setdiff1d(free, nearest)
        moves[nearest] = (45 + 3 * number) * np.array([np.sin(2.4 * number), np.cos(2.4 * number), -0.5])
        moves[nearest, 0] += 0.1 * north * (number % 3 == 1) + 0.08 * east * (number % 5 == 2)
        moves[nearest, 1] -= 0.1 * east * (number % 3 == 1)
        bodies.add(frozenset(f"P{point}" for point in nearest))
    if sizes is None:
        radii = np.linalg.norm(places[:, :2] - 1000, axis=1)
        inner = np.argsort(radii)[:MOVED]
        moves[inner] = np.outer(8 + 40 * np.exp(-((radii[inner] / 300) ** 2)), [1, 0.3, -1])
    else:
        moves[free[: MOVED - sum(sizes)]] = generator.normal(0, 60, (MOVED - sum(sizes), 3))
    epochs = []
    for share in (0, 1):
        seen = places + (share * moves + generator.normal(0, 0.5, places.shape)) / 1000
        columns = dict(zip(("east", "north", "up")[:dimension], seen.T))
        listed = pandas.DataFrame({"id": [f"P{point}" for point in range(POINTS)], **columns})
        epochs.append(geodef.epoch_from_points(listed, sigma=0.5))
    return epochs, bodies


def times():
    for name, sizes in {**SLOPES, "A smooth bowl": None}.items():
        for dimension in (2, 3):
            epochs, true = slope(sizes, dimension)
            baseline, result = timed(lambda epochs=epochs: geodef.analyse(*epochs), 3)
            seconds, found = timed(lambda result=result: geodef.bodies(result), 3)
            exact = len(true & {frozenset(block.ids) for block in found.blocks})
            yield f"{name}, {dimension}D", len(found.blocks), exact, f"{seconds:.2f} s", f"{seconds / baseline:.1f}"


if __name__ == "__main__":
    table(
        f"{MOVED} moved points of {POINTS}",
        ["Ground", "Bodies", "Exactly right", "Time", "Ratio to `analyse`"],
        times(),
    )
    with ProcessPoolExecutor() as pool:
        best, proven, _ = np.array(list(pool.map(against_brute_force, range(DRAWS)))).T
    table(
        f"Small networks of observations, {DRAWS} draws",
        ["The brute force's division", "Proven", "Falsely proven"],
        [[f"{best.mean():.1%}", f"{proven.mean():.1%}", (proven > best).sum()]],
    )
