"""What a monitoring station sends, simulated: rounds of sights, levellings, or lists of coordinates."""

import numpy as np
import pandas as pd

PLACES = {
    "R1": (920.0, 2060.0, 504.0),
    "R2": (1095.0, 2070.0, 506.0),
    "R3": (1010.0, 1880.0, 497.0),
    "R4": (890.0, 1950.0, 502.0),
    "W1": (1030.0, 2040.0, 505.0),
    "W2": (1060.0, 2042.0, 505.2),
    "W3": (1085.0, 2025.0, 505.1),
}
STATIONS = {"S1": (1000.0, 2000.0, 500.0), "S2": (1040.0, 1960.0, 501.0)}
SINKING = 0.006  # metres from one round to the next, at W2
GON = np.pi / 200


def point_table():
    rows = [[name, *place, "reference" if name[0] == "R" else "object"] for name, place in PLACES.items()]
    rows += [[name, *place, "station"] for name, place in STATIONS.items()]
    return pd.DataFrame(rows, columns=["id", "east", "north", "up", "role"])


def days(count):
    return [str(np.datetime64("2024-11-04") + np.timedelta64(day, "D")) for day in range(count)]


def _places(number):
    return {name: np.subtract(place, (0, 0, SINKING * number * (name == "W2"))) for name, place in PLACES.items()}


def sights(generator, count=7, stations=("S1",)):
    rows = []
    for number, day in enumerate(days(count)):
        for station in stations:
            orientation = generator.uniform(0, 400)
            for name, place in _places(number).items():
                east, north, up = place - STATIONS[station]
                values = {
                    "direction": (np.arctan2(east, north) / GON - orientation) % 400,
                    "zenith": np.arctan2(np.hypot(east, north), up) / GON,
                    "slope": np.linalg.norm([east, north, up]),
                }
                rows += [
                    [day, kind, station, name, round(value + generator.normal(0, 5e-4), 5), 0.5]
                    for kind, value in values.items()
                ]
    return pd.DataFrame(rows, columns=["date", "type", "from", "to", "value", "sigma"])


def levellings(generator, count=7):
    names, rows = list(PLACES), []
    for number, day in enumerate(days(count)):
        places = _places(number)
        for start, end in [*zip(names, names[1:] + names[:1]), ("R1", "W2"), ("R3", "W1")]:
            rise = places[end][2] - places[start][2] + generator.normal(0, 3e-4)
            rows.append([day, "dh", start, end, round(rise, 5), 0.3])
    return pd.DataFrame(rows, columns=["date", "type", "from", "to", "value", "sigma"])


def lists(generator, count=7):
    rows = [
        [day, name, *(place + generator.normal(0, 5e-4, 3)).round(5), 0.5]
        for number, day in enumerate(days(count))
        for name, place in _places(number).items()
    ]
    return pd.DataFrame(rows, columns=["date", "id", "east", "north", "up", "sigma"])


def large_site(points, epochs, seed=0, references=12, scatter=1.0):
    """Two stations sight every prism, and miss one in a hundred. The last tenth sink by 1 mm in each epoch."""
    generator = np.random.default_rng(seed)
    places = np.column_stack([generator.uniform(-150, 150, (points, 2)), generator.uniform(0, 30, points)])
    angles = np.arange(references) * 2 * np.pi / references
    places[:references, :2] = 240 * np.column_stack([np.sin(angles), np.cos(angles)])
    stations = {"S1": (-170.0, -40.0, 35.0), "S2": (170.0, 60.0, 40.0)}
    ids = [f"{'R' if number < references else 'P'}{number}" for number in range(points)]
    table = pd.DataFrame([*places, *stations.values()], columns=["east", "north", "up"])
    roles = ["reference"] * references + ["object"] * (points - references) + ["station"] * 2
    rounds = []
    for number, day in enumerate(days(epochs)):
        now = places - np.outer(np.arange(points) >= 0.9 * points, [0, 0, 0.001 * number])
        for name, station in stations.items():
            east, north, up = (now - station).T
            errors, level = generator.normal(0, 5e-4 * scatter, (3, points)), np.hypot(east, north)
            values = {
                "direction": (np.arctan2(east, north) / GON + errors[0]) % 400,
                "zenith": np.arctan2(level, up) / GON + errors[1],
                "slope": np.hypot(level, up) + errors[2],
            }
            own = pd.DataFrame({"date": day, "from": name, "to": ids, **values})
            own = own.assign(**{f"sigma_{kind}": 0.5 for kind in values})
            rounds.append(own[generator.random(points) > 0.01].round(5))
    return pd.concat(rounds), table.assign(id=[*ids, *stations], role=roles), ids[int(0.9 * points) :]
