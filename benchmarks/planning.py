"""Further sights: how few they are, whether they keep their promise, and their time."""

from concurrent.futures import ProcessPoolExecutor

import numpy as np
from plans import POWER, by_analyse, by_own_test, found_share, scene

import geodef

from measuring import table, timed

SMALL, NETWORKS, DRAWS = 60, 8, 50


def against_others(seed):
    """How many more sights the plan has than the better greedy choice, and whether any choice has fewer."""
    site = scene(seed, 1 + seed % 3, 6 + seed // 3 % 3, 10)
    required = site.required((0.5, 0.7, 0.85)[seed // 9 % 3])
    count = len(site.plan(required).sights)
    greedy = min(len(site.greedy(required, rule)) for rule in (np.max, np.linalg.norm))
    return count - greedy, site.is_enough(count - 1, required)


def powers(seed):
    site = scene(seed, 2, 12, 30)
    plan = site.plan(site.required(0.7))
    runs = ((by_own_test, 1.0), (by_analyse, 1.0), (by_analyse, 1.5))
    return [found_share(site, plan, DRAWS, seed, judge, times) for judge, times in runs]


def times():
    for name, dimension, count in (("Levelling", 1, 100), ("2D", 2, 50), ("2D", 2, 200), ("3D", 3, 100)):
        site = scene(0, dimension, count, 2000, sights=4)
        network, candidates = site.network(), site.table()
        baseline, _ = timed(lambda network=network: geodef.detectable(network, power=POWER), 5)
        for share in (0.5, 0.8):
            facts = {"network": network, "candidates": candidates, "required_mm": site.required(share)}
            seconds, plan = timed(lambda facts=facts: geodef.plan(**facts, power=POWER), 3)
            yield f"{name}, {count} points", len(plan.sights), f"{seconds:.2f} s", f"{seconds / baseline:.0f}"


if __name__ == "__main__":
    table("2,000 possible sights", ["Network", "Chosen", "Time", "Ratio to one `detectable`"], times())
    with ProcessPoolExecutor() as pool:
        more, beaten = np.array(list(pool.map(against_others, range(SMALL)))).T
        found = np.mean(list(pool.map(powers, range(NETWORKS))), axis=0)
    table(
        f"{SMALL} small networks",
        ["Longer than greedy", "Shorter than greedy", "Longer than the brute force"],
        [[(more > 0).sum(), (more < 0).sum(), beaten.sum()]],
    )
    table(
        f"The worst point found, {NETWORKS * DRAWS} draws, with a power of {POWER:.0%}",
        ["By its own test", "By `analyse`", "By `analyse`, at 1.5 times the size"],
        [[f"{share:.1%}" for share in found]],
    )
