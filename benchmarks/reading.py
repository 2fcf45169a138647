"""Reading a file ten times larger."""

import tempfile
from pathlib import Path

import field_files

import geodef

from measuring import table, timed


def delimited(count):
    return "type,from,to,value,sigma\n" + "".join(
        f"distance,P{row // 5},P{row // 5 + row % 5 + 1},{100 + row % 7}.123,1\n" for row in range(count)
    )


def gama(count):
    points = "".join(f'<point id="{row}" adj="xy"/>\n' for row in range(count // 5 + 6))
    lines = "".join(
        f'<obs from="{row // 5}"><distance to="{row // 5 + row % 5 + 1}" val="100.1" stdev="1"/></obs>\n'
        for row in range(count)
    )
    return f"<gama-local><network><points-observations>{points}{lines}</points-observations></network></gama-local>"


def gsi(count):
    lines = []
    for row in range(count):
        lines += [f"410001+00000002 42....+{row // 5 + 1:08}"] * (row % 5 == 0)
        lines.append(f"110002+{row // 5 + row % 5 + 2:08} 21.322+{row % 5 * 700000:08} 22.322+09900000 31..00+00050001")
    return "\n".join(lines)


def rows(folder):
    makers = {"Table": delimited, "Gama XML": gama, "GSI of many stations": gsi}
    makers.update({name: lambda count, write=write: write(count // 6) for name, write in field_files.WRITERS.items()})
    for name in ("starnet", "dna", "dynaml"):
        makers[name] = lambda count, name=name: getattr(field_files, name)(count // 9)
    makers["rtklib"] = lambda count: field_files.rtklib(count * 8 // 10)
    makers["egms"] = field_files.egms
    makers["sinex"] = lambda count: field_files.sinex(count=round((count / 1.5) ** 0.5))
    makers["tenv3"] = lambda count: field_files.tenv3(days=count // 100)
    readers = dict.fromkeys(("sinex", "rtklib"), geodef.epoch_from_points)
    readers.update(tenv3=geodef.read_series, egms=geodef.read_series)
    (folder / "file.stn").write_text(field_files.dna_stations())
    for name, make in makers.items():
        read = readers.get(name, geodef.read_network)
        times = []
        for count in (10_000, 100_000):
            (folder / "file.msr").write_text(make(count))
            times.append(timed(lambda read=read: read(folder / "file.msr"), 3)[0])
        yield name, *(f"{seconds:.2f} s" for seconds in times), f"{times[1] / times[0]:.1f}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        table(
            "Reading; tenv3 has a hundredth of the rows, each an epoch",
            ["Format", "10,000 rows", "100,000 rows", "Ratio"],
            rows(Path(temporary)),
        )
