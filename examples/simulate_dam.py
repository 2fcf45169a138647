"""Makes the simulated examples: an arch dam in two epochs, in twelve, and as a monthly job. No such dam exists.

The observations are formed from geocentric vectors through pyproj, and not by GeoDef's own reductions.
Run it without arguments to write the tables beside this file again.
"""

import csv
import math
from pathlib import Path

import numpy as np
import pyproj

CRS = pyproj.CRS("EPSG:25832")
ORIGIN = np.array([655_200.0, 5_201_400.0, 1_650.0])
GON, REFRACTION, EARTH_RADIUS = math.pi / 200, 0.13, 6_380_000.0
SIGMAS = {"direction": 0.25, "zenith": 0.4, "slope": 0.6}  # mgon, mgon, mm
PILLARS = {
    "R1": (-205, 5, 22),
    "R2": (-165, -120, 4),
    "R3": (-70, -190, -38),
    "R4": (60, -200, -42),
    "R5": (160, -115, 2),
    "R6": (210, 10, 25),
    "R7": (-5, -105, -62),
}
DATES = [f"{2019 + number // 2}-{('04', '10')[number % 2]}-15" for number in range(12)]
MONTHS = [f"2025-{month:02}-10" for month in range(3, 11)]
LIMITS = [
    [
        "Crest",
        "plan",
        8,
        15,
        "Tell the dam's engineer, and measure weekly.",
        "Lower the reservoir, and call the authority.",
    ],
    ["Face", "plan", 5, 10, "Inspect the face.", "Lower the reservoir, and call the authority."],
]


def points():
    """Seven pillars, nine targets on the crest and three on the face, which curves upstream to the north."""
    places = dict(PILLARS)
    for number, angle in enumerate(np.radians(np.linspace(-48, 48, 9)), 1):
        places[f"C{number}"] = (190 * math.sin(angle), 190 * math.cos(angle) - 110, 0)
    for number, angle in enumerate(np.radians([-26, 0, 26]), 1):
        places[f"F{number}"] = (125 * math.sin(angle), 125 * math.cos(angle) - 145, -35)
    return {name: np.round(ORIGIN + place, 3) for name, place in places.items()}


def two_epoch_movements():
    """In mm. The water bends the crest downstream, and the pillar R5 slides."""
    crest = dict(
        zip(
            range(2, 9),
            [(1.5, -4, 0), (1.6, -8, -1), (1, -12, -2), (0, -14, -3), (-1, -12, -2), (-1.6, -8, -1), (-1.5, -4, 0)],
        )
    )
    return {**{f"C{number}": vector for number, vector in crest.items()}, "F2": (0, -5, 0), "R5": (-6, -4, -5)}


def series_movements(epoch):
    """In mm, for the epochs 1 to 12: C5 creeps, C3 steps in epoch 5, and the pillar R5 starts to move in epoch 7."""
    return {
        "C5": np.array([0, -2.0, -0.4]) * (epoch - 1),
        "C3": np.array([2.0, -6.0, 0]) * (epoch >= 5),
        "R5": np.array([-2.0, -1.5, -1.0]) * max(epoch - 6, 0),
    }


def site_movements(month):
    """In mm, for the months 0 to 7. The crest bends, C5 faster from August on, and R5 is knocked in June."""
    shares = {"C3": 0.3, "C4": 0.6, "C5": 1.0, "C6": 0.6, "C7": 0.3, "F2": 0.4}
    moves = {name: np.array([0, -0.9, -0.2]) * share * month for name, share in shares.items()}
    moves["C5"] += [0, -4.0 * max(month - 4, 0), 0]
    return {**moves, "R5": np.array([-4.0, -3.0, 0]) * (month >= 3)}


def survey(movements, generator):
    """Each pillar sights every other point. Without a generator, the observations are free of error."""
    places = {name: place + np.array(movements.get(name, (0, 0, 0))) / 1000 for name, place in points().items()}
    to_angles = pyproj.Transformer.from_crs(CRS, "EPSG:4258", always_xy=True)
    to_earth = pyproj.Transformer.from_crs("EPSG:4937", "EPSG:4936", always_xy=True)
    angles = {name: to_angles.transform(*place[:2]) for name, place in places.items()}
    earth = {name: np.array(to_earth.transform(*angles[name], place[2])) for name, place in places.items()}
    rows = []
    for station in PILLARS:
        longitude, latitude = np.radians(angles[station])
        up = np.array(
            [math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)]
        )
        east = np.array([-math.sin(longitude), math.cos(longitude), 0])
        orientation = generator.uniform(0, 400) if generator else 0.0
        for target in places:
            if target != station:
                x, y, z = np.array([east, np.cross(up, east), up]) @ (earth[target] - earth[station])
                level = math.hypot(x, y)
                values = {
                    "direction": math.atan2(x, y) / GON - orientation,
                    "zenith": (math.atan2(level, z) - REFRACTION * level / (2 * EARTH_RADIUS)) / GON,
                    "slope": math.hypot(level, z),
                }
                for kind, value in values.items():
                    value += generator.normal() * SIGMAS[kind] / 1000 if generator else 0.0
                    rows.append(
                        [kind, station, target, f"{value % 400 if kind == 'direction' else value:.5f}", SIGMAS[kind]]
                    )
    return rows


def series_rows(generator, movements=series_movements):
    return [[date, *row] for epoch, date in enumerate(DATES, 1) for row in survey(movements(epoch), generator)]


def write(path, header, rows):
    with path.open("w", newline="") as stream:
        csv.writer(stream, lineterminator="\n").writerows([header.split(), *rows])


def write_points(folder, groups=False):
    folder.mkdir(parents=True, exist_ok=True)
    rows = [
        [name, *(f"{value:.3f}" for value in place), "reference" if name in PILLARS else "object"]
        for name, place in points().items()
    ]
    if groups:
        rows = [[*row, {"C": "Crest", "F": "Face"}.get(row[0][0], "")] for row in rows]
    write(folder / "points.csv", "id east north up role" + " group" * groups, rows)
    (folder / "points.prj").write_text(CRS.to_wkt("WKT1_GDAL") + "\n")


def write_site(folder, generator):
    """In September, scaffolding hides F3."""
    write_points(folder, groups=True)
    write(folder / "limits.csv", "group component amber_mm red_mm amber_action red_action", LIMITS)
    (folder / "campaigns").mkdir(exist_ok=True)
    truth = []
    for month, date in enumerate(MONTHS):
        rows = [row for row in survey(site_movements(month), generator) if (month, row[2]) != (6, "F3")]
        write(folder / "campaigns" / f"{date}.csv", "type from to value sigma", rows)
        truth += [[date, name, *(np.round(vector, 3) + 0.0)] for name, vector in site_movements(month).items()]
    write(folder / "truth.csv", "date id de_mm dn_mm du_mm", truth)


def main(root):
    generator = np.random.default_rng(2)
    write_points(root / "dam")
    for number, movements in enumerate(({}, two_epoch_movements()), 1):
        write(root / "dam" / f"epoch{number}.csv", "type from to value sigma", survey(movements, generator))
    write(
        root / "dam" / "truth.csv",
        "id de_mm dn_mm du_mm",
        [[name, *vector] for name, vector in two_epoch_movements().items()],
    )
    write_points(root / "dam_series")
    write(root / "dam_series" / "epochs.csv", "date type from to value sigma", series_rows(generator))
    truth = [
        [date, name, *(np.round(vector, 3) + 0.0)]
        for epoch, date in enumerate(DATES, 1)
        for name, vector in series_movements(epoch).items()
    ]
    write(root / "dam_series" / "truth.csv", "date id de_mm dn_mm du_mm", truth)
    write_site(root / "dam_site", generator)


if __name__ == "__main__":
    main(Path(__file__).resolve().parent)
