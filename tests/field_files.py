"""One simulated survey, written as each kind of instrument would write it."""

import math

import numpy as np

POINTS = {
    "S": (1000.0, 2000.0, 50.0),
    "A": (1060.0, 2080.0, 53.0),
    "B": (930.0, 2010.0, 47.5),
    "C": (1010.0, 1900.0, 51.0),
}
INSTRUMENT, POLE, TURN = 1.5, 1.3, 25.0


def sights(rounds=1):
    """The target, and in degrees and metres its direction, zenith angle and slope distance, in both faces."""
    for name in "ABC" * rounds:
        east, north, up = np.subtract(POINTS[name], POINTS["S"]) + np.array([0, 0, POLE - INSTRUMENT])
        direction, zenith = (
            math.degrees(math.atan2(east, north)) - TURN,
            math.degrees(math.atan2(math.hypot(east, north), up)),
        )
        for face in (0, 1):
            yield name, (direction + 180 * face) % 360, abs(360 * face - zenith), math.hypot(east, north, up)


def packed(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 2), 60)
    return f"{minutes // 60:.0f}.{minutes % 60:02.0f}{100 * seconds:04.0f}"


def m5_line(label, *values):
    blocks = [f"{key:<2} {value:>14} {unit:<4}" for key, value, unit in values] + [" " * 22] * (3 - len(values))
    return f"For M5|Adr 00001|{label:<31}|" + "|".join(blocks) + "| "


def m5(rounds=1, prism=-0.03):
    lines = [m5_line("TI  KN STAT"), m5_line(f"PI1 {'S':>11}{'S':>16}", *zip("YXZ", POINTS["S"], "mmm"))]
    lines.append(m5_line("TI  INPUT", ("th", POLE, "m"), ("ih", INSTRUMENT, "m"), ("PC", prism, "m")))
    for name, direction, zenith, slope in sights(rounds):
        lines.append(
            m5_line(
                f"PI1 {name:>27}",
                ("SD", f"{slope:.5f}", "m"),
                ("Hz", f"{direction / 0.9:.6f}", "gon"),
                ("V1", packed(zenith), "DMS"),
            )
        )
    return "\n".join(lines) + "\n"


def rw5(rounds=1):
    foot = 1200 / 3937
    lines = [
        "JB,NMsimulated,DT03-04-2024,TM10:00:00",
        "MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0",
        "OC,OPS,N 6561.667,E 3280.833,EL164.042,--",
    ]
    lines += [
        f"LS,HI{INSTRUMENT / foot:.5f},HR{POLE / foot:.5f}",
        "BK,OPS,BPA,BS,BC0.0000",
        "--SS,OPS,FPA,AR1.0000,ZE90.0000,SD5.0,--",
    ]
    for name, direction, zenith, slope in sights(rounds):
        lines.append(
            f"F{'DR'[zenith > 180]},OPS,FP{name},AR{packed(direction)},ZE{packed(zenith)},SD{slope / foot:.5f},--a,b"
        )
    return "\n".join(lines) + "\n"


def sdr(rounds=1, constant=0.0, ppm=0.0, air="", width=16, name_width=16):
    """The distances lack the `constant`, in mm, and the `ppm`."""

    def record(kind, names, *numbers):
        return (
            kind
            + "".join(f"{name:>{name_width}}" for name in names)
            + "".join(f"{number:<{width}.5f}" for number in numbers)
        )

    lines = [f"00NMSDR{'33' if width == 16 else '20'} V04-04.02     01-Jan-24 00:00 113111", f"10NM{'JOB':<16}122111"]
    lines += [f"01NM:{'':<44}31{'':<32}{constant:<16.3f}", *filter(None, [air])]
    lines += [record("02TP", "S", *np.array(POINTS["S"])[[1, 0, 2]], INSTRUMENT), record("03NM", "", POLE)]
    for name, direction, zenith, slope in sights(rounds):
        lines.append(record("09F1", ("S", name), (slope - constant / 1000) / (1 + ppm / 1e6), zenith, direction))
    return "\n".join([*lines, record("09MC", "SA", 5.0, 90.0, 1.0), "\x0300000"]) + "\n"


def _element(tag, identity="", **children):
    inner = "".join(
        _element(key, **value) if isinstance(value, dict) else f"<{key}>{value}</{key}>"
        for key, value in children.items()
    )
    return f'<{tag} ID="{identity}">{inner}</{tag}>' + "\n" * bool(identity)


def jobxml(rounds=1, raw=True):
    records = [
        _element("AtmosphereRecord", "a", PPM=20, ApplyPPMToRawDistances=str(raw).lower()),
        _element("StationRecord", "s", StationName="S", TheodoliteHeight=INSTRUMENT, AtmosphereID="a"),
        _element("TargetRecord", "t", PrismConstant=-0.03, TargetHeight=POLE),
    ]
    for number, (name, direction, zenith, slope) in enumerate([*sights(rounds), ("A", 1, 90, 5)]):
        circle = {
            "HorizontalCircle": direction,
            "VerticalCircle": zenith,
            "EDMDistance": (slope + 0.03) / (1 + 2e-5 * raw),
        }
        facts = {"Name": name, "Method": "DirectReading", "Deleted": str(slope == 5).lower(), "Circle": circle}
        records.append(_element("PointRecord", f"p{number}", **facts, StationID="s", TargetID="t"))
    return f'<?xml version="1.0"?>\n<JOBFile version="5.3"><FieldBook>\n{"".join(records)}</FieldBook></JOBFile>\n'


def nikon(rounds=1):
    lines = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", "CO,Angle Units: Gons", "CO,Coord Order: NEZ"]
    lines += [
        "CO,Temp:20C Press:760mmHg Prism:0 04-Mar-2024 10:00:00",
        "MP,S,,2000,1000,50,",
        f"ST,S,,,,{INSTRUMENT},0,0",
    ]
    for name, direction, zenith, slope in sights(rounds):
        lines.append(f"SS,{name},{POLE},{slope:.5f},{direction / 0.9:.6f},{zenith / 0.9:.6f},10:05:00,CODE")
    return "\n".join(lines) + "\n"


def gts7(rounds=1):
    lines = ["GTS-700 v3.0", "JOB     simulated,", "UNITS   M,D", f"STN     S,{INSTRUMENT},", "XYZ     1000,2000,50"]
    for name, direction, zenith, slope in sights(rounds):
        lines += [f"SS      {name},{POLE},CODE", f"SD      {packed(direction)},{packed(zenith)},{slope:.5f}"]
        lines.append("XYZ     {},{},{}".format(*POINTS[name]))
    return "\n".join(lines) + "\n"


def idex(rounds=1):
    lines = [
        "HEADER",
        "\tVERSION 1.31",
        "\tUNITS",
        "\t\tANGULAR GRADS",
        "\t\tLINEAR  METRE",
        "\tEND UNITS",
        "END HEADER",
    ]
    lines += ["THEODOLITE", "\tSETUP", "\t\tSTN_NO\t1", '\t\tSTN_ID\t"S"', f"\t\tINST_HT\t{INSTRUMENT};", "\tEND SETUP"]
    lines.append("\tSLOPE(TgtNo, TgtID, Hz, Vz, SDist, RefHt, Date)")
    for name, direction, zenith, slope in sights(rounds):
        readings = f"{direction / 0.9:.6f},\t{zenith / 0.9:.6f},\t{slope:.5f},\t{POLE}"
        lines.append(f'\t\t2,\t"{name}",\t{readings},\t04-03-2024/10:00:00.0;')
    return "\n".join([*lines, "\tEND SLOPE", "END THEODOLITE"]) + "\n"


def landxml(rounds=1):
    """With the part that HeXML adds."""
    lines = ['<LandXML version="1.2"><Units><Metric linearUnit="meter" angularUnit="decimal dd.mm.ss"/></Units>']
    lines += ['<CgPoints><CgPoint name="S">2000 1000 50</CgPoint></CgPoints>', "<Survey>"]
    lines.append(f'<InstrumentSetup id="1" stationName="S" instrumentHeight="{INSTRUMENT}"/>')
    for number, (name, direction, zenith, slope) in enumerate(sights(rounds)):
        angles, (east, north, up) = f'horizAngle="{packed(direction)}" zenithAngle="{packed(zenith)}"', POINTS[name]
        target = f'<TargetPoint pntRef="{name}@{number}">{north} {east} {up}</TargetPoint>'
        readings = f'targetHeight="{POLE}" {angles} slopeDistance="{slope:.5f}"'
        lines.append(f'<RawObservation setupID="1" {readings}>{target}</RawObservation>')
    extension = '<HexagonLandXML><Survey><RawObservation setupID="1"/></Survey></HexagonLandXML>'
    return "\n".join([*lines, "</Survey>", extension, "</LandXML>"]) + "\n"


def gsi(rounds=1):
    lines = [f"*110001+{'S':0>16} 88..18+{round(INSTRUMENT * 1e5):016}"]
    for number, (name, direction, zenith, slope) in enumerate(sights(rounds), 2):
        words = ("21.322", direction / 0.9), ("22.322", zenith / 0.9), ("31..08", slope), ("87..18", POLE)
        lines.append(
            f"*11{number % 10000:04}+{name:0>16} " + " ".join(f"{key}+{round(value * 1e5):016}" for key, value in words)
        )
    return "\n".join(lines) + "\n"


def dashed(degrees, mark="-"):
    whole, rest = packed(degrees).split(".")
    return f"{whole}{mark}{rest[:2]}{mark}{rest[2:4]}.{rest[4:]}"


def starnet(rounds=1):
    lines = ["# simulated", ".3D", ".UNITS METERS", ".ORDER NE", "C S 2000 1000 50 !!! 'the pillar", "DB S"]
    for name, direction, zenith, slope in sights(rounds):
        lines.append(f"DM {name} {dashed(direction)} {slope:.5f} {dashed(zenith)} 1 0.001 2 {INSTRUMENT}/{POLE}")
    return "\n".join([*lines, "DE"]) + "\n"


def _on_the_grid():
    """The survey's points in zone 55, on its central meridian."""
    return {name: (east + 499_000, north + 5_812_000, up) for name, (east, north, up) in POINTS.items()}


def dna_stations():
    lines = ["!#=DNA 3.01 STN    04.03.2024       GDA2020    01.01.2020         4"]
    lines += [
        f"{name:20}FFF UTM{east:20.4f}{north:20.4f}{up:20.4f} 55" for name, (east, north, up) in _on_the_grid().items()
    ]
    return "\n".join(lines) + "\n"


def dna(rounds=1):
    lines, seen = ["!#=DNA 3.01 MSR    04.03.2024       GDA2020    01.01.2020         7"], list(sights())[::2]
    for _ in range(rounds):
        for number, (name, direction, *_) in enumerate(seen):
            ends = f"{'':40}{name:20}" if number else f"{'S':20}{name:20}{2:<20}"
            lines.append(f"D {ends}{'':14}{dashed(direction, ' '):>14}{1:9.3f}")
        for name, _, zenith, slope in seen:
            lines.append(f"S {'S':20}{name:40}{slope:14.5f}{'':14}{0.001:9.3f}{INSTRUMENT:7.3f}{POLE:7.3f}")
            lines.append(f"V {'S':20}{name:54}{dashed(zenith, ' '):>14}{2:9.3f}{INSTRUMENT:7.3f}{POLE:7.3f}")
    return "\n".join(lines) + "\n"


def dynaml(rounds=1):
    """Stations and measurements in one file."""

    def element(tag, **children):
        return _element(tag, **children).replace(' ID=""', "") + "\n"

    text, seen = (
        '<DnaXmlFormat type="Combined File" referenceframe="GDA2020" epoch="01.01.2020">\n',
        list(sights())[::2],
    )
    for name, place in _on_the_grid().items():
        coordinates = {**dict(zip(("XAxis", "YAxis", "Height"), place)), "HemisphereZone": "S55"}
        text += element("DnaStation", Name=name, Constraints="FFF", Type="UTM", StationCoord=coordinates)
    sights_text = ""
    for name, direction, zenith, slope in seen:
        ends, heights = {"First": "S", "Second": name}, {"InstHeight": INSTRUMENT, "TargHeight": POLE}
        sights_text += element("DnaMeasurement", Type="S", **ends, Value=f"{slope:.5f}", StdDev=0.001, **heights)
        sights_text += element(
            "DnaMeasurement",
            Type="Z",
            **ends,
            Value="-" * (zenith > 90) + packed(abs(90 - zenith)),
            StdDev=2,
            **heights,
        )
        sights_text += element("DnaMeasurement", Type="B", **ends, Value=packed((direction + TURN) % 360), StdDev=1)
    return text + sights_text * rounds + "</DnaXmlFormat>\n"


def rtklib(count=6, day="2024/03/04", lift=0.0, mode="Kinematic"):
    """Each fixed solution is 2 mm off the last, and a float one follows."""
    lines = [f"% pos mode  : {mode}", "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)"]
    lines.append(
        "%  GPST  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)   sde(m)   sdu(m)  sdne(m)"
        "  sdeu(m)  sdun(m) age(s)  ratio"
    )
    for number in range(count + 1):
        minutes, quality = number // 60, 1 + (number == count)
        height = 100 + lift + 0.002 * (number % 2) + (quality - 1)
        time = f"{day} {minutes // 60 % 24:02}:{minutes % 60:02}:{number % 60:02}.000"
        sigmas = "0.0030 0.0020 0.0060 -0.0010 0.0000 0.0020"
        lines.append(f"{time} 47.500000000 11.200000000 {height:.4f} {quality} 9 {sigmas} 0.0 9.9")
    return "\n".join(lines) + "\n"


def egms(count=6):
    """The first point sinks 1 mm a month."""
    lines = [
        "pid,easting,northing,height,rmse,mean_velocity," + ",".join(f"2021{month:02}15" for month in range(1, 13))
    ]
    for number in range(count):
        values = ",".join(
            f"{1.5 - month * (number == 0) + 0.3 * math.sin(number + 2 * month):.1f}" for month in range(12)
        )
        lines.append(f"P{number},{4321050 + number % 100 * 100},{3210050 + number // 100 * 100},42.0,0.4,0.0,{values}")
    return "\n".join(lines) + "\n"


def sinex(kind="L COVA", count=2, lift=0.0):
    """Stations on the equator, where X is up, Y east and Z north. Each has sigmas of 3, 2 and 1 mm."""
    covariance = np.kron(0.5 * np.eye(count) + 0.5, np.diag([9e-6, 4e-6, 1e-6]))
    lines = ["%=SNX 2.02 SIM 24:001:00000 SIM 24:001:00000 24:001:00000 P 00006 2 S", "+SOLUTION/ESTIMATE"]
    for index in range(3 * count):
        value = (6378137.0 + lift * (index == 0), 10.0 * (index // 3), 0.0)[index % 3]
        head = f"{index + 1:6} STA{'XYZ'[index % 3]}   S{index // 3:03}  A    1 24:060:43200 m    2"
        lines.append(f"{head} {value:21.14E} {(3 - index % 3) / 1000:.5E}")
    sigmas = np.sqrt(covariance.diagonal())
    matrix = {
        "COVA": covariance,
        "INFO": np.linalg.inv(covariance),
        "CORR": covariance / np.outer(sigmas, sigmas) + np.diag(sigmas - 1),
    }[kind[2:]]
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {kind}"]
    for row, values in enumerate(matrix):
        first, last = (0, row + 1) if kind[0] == "L" else (row, len(values))
        for start in range(first, last, 3):
            lines.append(
                f"{row + 1:6}{start + 1:6}"
                + "".join(f" {value:21.14E}" for value in values[start : min(start + 3, last)])
            )
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE {kind}", "%ENDSNX"]) + "\n"


def tenv3(name="SIMU", meridian=13.1, rate=0.0, days=12):
    line = "{} 24JAN01 2024.0 {} 2295 1 {} -2000 -0.5 5800000 0.25 100 {:.5f} 0.1 0.001 0.001 0.002 0.1 0.0 -0.1\n"
    return "".join(line.format(name, 60310 + 30 * day, meridian, 0.4 + rate * day) for day in range(days))


WRITERS = {
    "m5": m5,
    "rw5": rw5,
    "sdr": sdr,
    "jxl": jobxml,
    "gsi": gsi,
    "raw": nikon,
    "gt7": gts7,
    "idx": idex,
    "xml": landxml,
}
