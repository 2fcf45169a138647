"""A series: how time and memory grow with the epochs, and how often the example's movements are found."""

import tracemalloc

import numpy as np

import geodef

import simulate_dam
from measuring import table, timed, workers
from scenarios import dam_series_draws, found_and_dated
from surveys import moved, nearest_sights, network, point_rows, scattered, total_station


def growth():
    generator = np.random.default_rng(0)
    positions = scattered(generator, 200)
    sights = nearest_sights(positions)
    creep = ({"7": (number / 2, 0, 0), "50": (0, 9.0 * (number > 4), 0)} for number in range(100))
    surveys = [
        network(total_station(moved(positions, shifts), sights, generator), point_rows(positions)) for shifts in creep
    ]
    dates = [f"{1950 + number // 2}-{1 + number % 2 * 6:02}-01" for number in range(100)]
    for name, reference in (("12", list(positions)[::17]), ("all 200", None)):
        first = None
        for count in (10, 30, 100):

            def job(count=count, reference=reference):
                return geodef.series(surveys[:count], dates[:count], reference)

            seconds, result = timed(job, 3 if reference else 1)
            tracemalloc.start()
            job()
            memory = tracemalloc.get_traced_memory()[1] / 1e6
            tracemalloc.stop()
            first = first or (seconds, memory)
            yield (
                name,
                count,
                f"{seconds:.1f} s",
                f"{seconds / first[0]:.1f}",
                f"{memory:.0f} MB",
                f"{memory / first[1]:.1f}",
                result.proven,
            )


def study(draws=500):
    results = [geodef.series(epochs) for epochs in dam_series_draws(simulate_dam.series_movements, draws)]
    motions = [result.tracks["C5"].motion for result in results]
    errors = [
        (motion.velocity - [0, -0.004, -0.0008]) / np.sqrt(motion.velocity_covariance.diagonal()) for motion in motions
    ]
    yield "The creep's 95 % intervals cover its true velocity", f"{np.mean(np.abs(errors) < 1.96):.1%}"
    alarms = [bool(geodef.series(epochs).displaced) for epochs in dam_series_draws(lambda _: {}, draws, seed=1)]
    yield "Any false alarm when nothing moves, at α = 10 %", f"{np.mean(alarms):.1%}"


def by_size(share, draws=100):
    """The example's movements, scaled. A point counts as found if it is named, whatever its motion is called."""

    def movements(epoch):
        return {name: share * vector for name, vector in simulate_dam.series_movements(epoch).items()}

    results = [geodef.series(epochs) for epochs in dam_series_draws(movements, draws)]
    return (
        *(
            f"{np.linalg.norm(vector):.1f} mm: {np.mean([name in result.displaced for result in results]):.0%}"
            for name, vector in movements(12).items()
        ),
        f"{np.mean([found_and_dated(result) for result in results]):.0%}",
        f"{np.mean([bool(set(result.displaced) - set(movements(12))) for result in results]):.0%}",
    )


if __name__ == "__main__":
    table(
        "Series of 200 points in 2D, adjustments included",
        ["Reference points", "Epochs", "Time", "Ratio", "Peak memory", "Ratio", "Proven"],
        growth(),
    )
    with workers() as pool:
        header = ["Creep", "Step", "Pillar", "All named and dated", "Another point named"]
        table("Rates against the size of the movement", header, pool.map(by_size, (1, 0.5, 0.25, 0.1, 0.05, 0.025)))
    table("The simulated dam in 12 epochs, 500 draws", ["Event", "Share"], study())
