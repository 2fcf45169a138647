"""Makes the simulated landslide of three bodies. No such slope exists.

Run it without arguments to write the tables beside this file again.
"""

import csv
from pathlib import Path

import numpy as np

ORIGIN, SIGMA_MM = np.array([1000.0, 2000.0, 800.0]), 0.7
LOOSE_MM = {"S9": (18, -9, -12), "S46": (-3, 12, -20)}


def points():
    """Six rows of nine on a slope that falls to the south-west, and reference points around it."""
    generator = np.random.default_rng(1)
    plan = [45 * np.array([number % 9, number // 9]) + generator.uniform(-12, 12, 2) for number in range(54)]
    places = {f"S{number}": place for number, place in enumerate(plan, 1)}
    places.update(
        {f"R{number}": place for number, place in enumerate([(-50, -30), (410, -30), (410, 260), (-50, 260)], 1)}
    )
    return {name: np.array([east, north, 0.15 * east + 0.25 * north]) for name, (east, north) in places.items()}


def body_of(name):
    row, column = divmod(int(name[1:]) - 1, 9)
    if name[0] == "R" or not 2 <= column <= 6 or row == 5:
        return None
    return "head" if row >= 3 else "west" if column <= 4 else "east"


def movement_mm(name, place):
    east, north = place[0] - 135, place[1] - 45
    motions = {"head": (-3, -5, -9), "west": (-8 + 0.08 * north, -11.5 - 0.08 * east, -3), "east": (-11, -24, -6)}
    return np.array(motions.get(body_of(name), LOOSE_MM.get(name, (0, 0, 0))))


def write(folder):
    folder.mkdir(exist_ok=True)
    generator = np.random.default_rng(2)
    for share in (0, 1):
        with open(folder / f"epoch{share + 1}.csv", "w", newline="", encoding="utf-8") as stream:
            writer = csv.writer(stream, lineterminator="\n")
            writer.writerow(["id", "east", "north", "up", "sigma", "role"])
            for name, place in points().items():
                found = ORIGIN + place + (share * movement_mm(name, place) + generator.normal(0, SIGMA_MM, 3)) / 1000
                role = "reference" if name[0] == "R" else "object"
                writer.writerow([name, *(f"{value:.4f}" for value in found), SIGMA_MM, role])


if __name__ == "__main__":
    write(Path(__file__).parent / "slope")
