"""A small simulated levelling job, whose files a test writes month by month."""

import numpy as np

import geodef

POINTS = "id,east,north,up,role,group\n" + "".join(
    f"{name},{10 * place},{place % 2 * 8},{100 + place},{'reference,' if name[0] == 'B' else 'object,house'}\n"
    for place, name in enumerate(("B1", "B2", "B3", "B4", "M1", "M2", "M3", "M4"))
)
HEIGHTS = {line.split(",")[0]: float(line.split(",")[3]) for line in POINTS.splitlines()[1:]}
LIMITS = "group,component,amber_mm,red_mm,amber_action,red_action\nhouse,up,10,20,Call the owner.,Stop the works.\n"


def date(month):
    return f"{2025 + month // 12}-{month % 12 + 1:02}-15"


def levelling(month, without=(), **sunk):
    """Each mark is levelled to the next two, with a sigma of 0.2 mm. `sunk` is in mm."""
    rng, names = np.random.default_rng(month), [name for name in HEIGHTS if name not in without]
    now = {name: HEIGHTS[name] - sunk.get(name, 0) / 1000 for name in names}
    lines = [(start, names[(place + step) % len(names)]) for step in (1, 2) for place, start in enumerate(names)]
    rows = (f"dh,{start},{end},{now[end] - now[start] + rng.normal(0, 2e-4):.5f},0.2\n" for start, end in lines)
    return "type,from,to,value,sigma\n" + "".join(rows)


class Job:
    def __init__(self, folder, limits=LIMITS, points=POINTS, **options):
        self.folder, self.path = folder, folder / "site.gpkg"
        geodef.create_site(self.path, self.write("points.csv", points), self.write("limits.csv", limits), **options)

    @property
    def site(self):
        """Opened anew each time."""
        return geodef.open_site(self.path)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")
        return self.folder / name

    def add(self, month, without=(), **sunk):
        return self.site.add(self.write(f"{date(month)}.csv", levelling(month, without, **sunk)))

    def month(self, month, without=(), **sunk):
        self.add(month, without, **sunk)
        return self.site.update(date(month))


def news(state):
    """The ids of each code."""
    found = {}
    for finding in state.news:
        found.setdefault(finding.code, []).extend(finding.ids)
    return found


def sunk(state, name):
    return -1000 * state.since_zero[name][2]
