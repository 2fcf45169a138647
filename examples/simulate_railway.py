"""Makes the simulated railway above a tunnel drive. No such line exists.

The ground sinks in Peck's (1969) trough, which follows the tunnel's face as Attewell and Woodman (1982) describe.
Run it without arguments to write the tables beside this file again.
"""

import csv
import math
from datetime import date, timedelta
from pathlib import Path

import numpy as np
from pyproj import CRS

ORIGIN = np.array([691_300.0, 5_334_800.0, 520.0])
TRACK_AZIMUTH, CROSSING = math.radians(62), math.radians(40)
DEEPEST, TROUGH, DEPTH = 0.040, 4.5, 11.0  # metres: the settlement, the trough's sigma, and the tunnel below the rails
METRES_A_DAY, DAYS = 5.0, 14
SIGMAS_MM = (0.3, 0.3, 0.2)
GAUGE_HEADER = ["name", "kind", "points", "spacing", "amber", "red", "amber_action", "red_action"]
LOOK, SLOW = "Measure the track by hand.", "Stop the drive, and slow the trains."
GAUGES = [
    ["Cant", "cant", "L0 L90", 3, 5, 10, LOOK, SLOW],
    ["Twist", "twist", "L0 L90", 3, 1.2, 2.5, LOOK, SLOW],
    ["Line", "versine", "L0 L90", 3, 4, 6, LOOK, SLOW],
    ["Top", "versine_up", "L0 L90", 3, 3, 6, LOOK, SLOW],
    ["Platform", "deflection", "W1 W2 W3 W4 W5", "", 0.5, 0.9, "Look for cracks.", "Close the platform."],
]


def points():
    """As chainage, offset to the right, and height: prisms on both rails, a platform's wall, and reference points."""
    places = {f"{rail}{at}": (at, side, 0.0) for at in range(0, 91, 3) for rail, side in (("L", -0.75), ("R", 0.75))}
    places.update({f"W{number + 1}": (31 + 8 * number, 5.0, 1.0) for number in range(5)})
    far = ((-15, -14), (-12, 16), (105, -15), (108, 12), (5, 24), (88, -26))
    places.update({f"F{number}": (*place, 4.0) for number, place in enumerate(far, 1)})
    return {name: np.array(place, float) for name, place in places.items()}


def movement(place, day):
    """Along, across and up, in metres. The ground also moves towards the tunnel's axis."""
    along, across = place[0] - 45, place[1]
    ahead = along * math.cos(CROSSING) + across * math.sin(CROSSING)
    aside = across * math.cos(CROSSING) - along * math.sin(CROSSING)
    passed = (1 + math.erf((METRES_A_DAY * day - 42 - ahead) / TROUGH / math.sqrt(2))) / 2
    sunk = DEEPEST * passed * math.exp(-((aside / TROUGH) ** 2) / 2)
    inwards = -aside / DEPTH * sunk
    return np.array([-inwards * math.sin(CROSSING), inwards * math.cos(CROSSING), -sunk])


def on_the_map(place):
    sine, cosine = math.sin(TRACK_AZIMUTH), math.cos(TRACK_AZIMUTH)
    return ORIGIN + np.array([place[0] * sine + place[1] * cosine, place[0] * cosine - place[1] * sine, place[2]])


def readings():
    """The coordinates that a robotic total station gives each morning."""
    generator = np.random.default_rng(7)
    for day in range(DAYS):
        for name, place in points().items():
            seen = on_the_map(place + movement(place, day)) + generator.normal(0, SIGMAS_MM) / 1000
            role = "reference" if name[0] == "F" else "object"
            yield [date(2025, 5, 5) + timedelta(day), name, role, *(f"{value:.4f}" for value in seen), *SIGMAS_MM]


def write(folder):
    folder.mkdir(exist_ok=True)
    header = ["date", "id", "role", "east", "north", "up", "sigma_east", "sigma_north", "sigma_up"]
    for name, rows in (("readings.csv", [header, *readings()]), ("gauges.csv", [GAUGE_HEADER, *GAUGES])):
        with open(folder / name, "w", newline="", encoding="utf-8") as stream:
            csv.writer(stream, lineterminator="\n").writerows(rows)
    (folder / "readings.prj").write_text(CRS("EPSG:25832").to_wkt("WKT1_GDAL") + "\n", "utf-8")


if __name__ == "__main__":
    write(Path(__file__).with_name("railway"))
