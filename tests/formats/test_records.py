"""Records that each format defines, and that a reader must neither misread nor drop unseen."""

import math
import sqlite3
import struct
from contextlib import closing

import field_files
import numpy as np
import pytest
from field_files import POINTS, m5_line

import geodef

from field_work import finding

pytestmark = pytest.mark.files


@pytest.fixture
def read(tmp_path):
    def read_text(text, reader=geodef.read_network, name="survey.dat", **options):
        (tmp_path / name).write_text(text if isinstance(text, str) else "\n".join(text) + "\n")
        return reader(tmp_path / name, **options)

    return read_text


def found(result, code):
    return " ".join(finding.text for finding in result.findings if finding.code == code)


def values(network):
    return {network.label(row): value for row, value in enumerate(network.observations.value.tolist())}


def heights(network):
    epoch = geodef.adjust(network)
    return dict(zip(epoch.ids, epoch.local[:, 2].tolist()))


def m5_sight(label, slope=50.0, direction=100.0):
    return m5_line(label, ("SD", slope, "m"), ("Hz", direction, "gon"), ("V1", 100, "gon"))


M5_STATION = [m5_line("TI  KN STAT"), m5_line(f"PI1 {'S':>11}{'S1':>16}", *zip("YXZ", (0, 0, 0), "mmm"))]


def test_m5_takes_the_columns_of_code_and_number_from_its_header(read):
    header = [m5_line("TI  START", ("01", 'M3 3"DR', "")), m5_line("TI", ("20", 1, ""), ("21", 23, ""), ("22", 11, ""))]
    station = m5_line(f"PI1 {'S1':>22}{'S':>5}", *zip("YXZ", (0, 0, 0), "mmm"))
    network = read([*header, station, m5_sight(f"PI1 {'LONGESTNAME1':>22}{'OBJ':>5}")])
    assert network.points.ids == ("S1", "LONGESTNAME1") and not found(network, "records_left_out")


def test_m5_leaves_out_design_values_and_flagged_sights_and_applies_offsets(read):
    lines = [*M5_STATION, m5_sight(f"PI1 {'!':>11}{'A':>16}", 49.0), m5_sight(f"PI1 {'A':>27}")]
    lines.append(m5_sight(f"PI1 {'B':>27}")[:-1] + "e")
    for name, key in (("C", "Tv"), ("D", "Tl")):
        lines += [m5_line(f"PI1 {name:>27}", (key, 0.5, "m")), m5_sight(f"PI1 {name:>27}")]
    network = read(lines)
    assert (values(network)["slope S1-A"], values(network)["slope S1-C"]) == pytest.approx((50, 50.5))
    assert values(network)["direction S1-D"] == pytest.approx(math.pi / 2 + math.atan(0.01))
    assert "lines 3 were left out: values to be set out" in found(network, "records_left_out")
    assert "lines 5 were left out: flagged" in found(network, "records_left_out") and "7, 9" in found(
        network, "offsets_applied"
    )


@pytest.mark.parametrize(
    ("form", "old", "new"), [("gt7", "SS      B,1.3", "SS      B,1.4"), ("xml", "930.0 47.5", "930.0 47.6")]
)
def test_the_instruments_own_coordinates_check_the_reading(form, old, new, read):
    text = field_files.WRITERS[form]()
    assert not found(read(text), "own_coordinates_differ")
    assert "up to 100 mm" in found(read(text.replace(old, new)), "own_coordinates_differ")


def dini(name, key, reading, height=None):
    own = [("Z", height, "m")] * (height is not None)
    return m5_line(f"KD1 {name:>8}", *([(key, reading, "m"), ("HD", 10 + reading, "m")] if key else []), *own)


def test_a_dini_keeps_its_start_height_and_its_sights_after_the_line(read):
    lines = [m5_line("TO  Start-Line"), dini("R1", "", 0, 412.0), dini("R1", "Rb", 1.5), dini("R2", "Rf", 1.1)]
    lines += [dini("R2", "", 0, 412.4), m5_line("TO  End-Line"), dini("R2", "R", 1.0), dini("O1", "Rz", 0.7, 412.7)]
    network = read(lines)
    assert heights(network) == pytest.approx({"R1": 412.0, "R2": 412.4, "O1": 412.7}) and not found(
        network, "own_coordinates_differ"
    )
    assert "900 mm" in found(read([*lines[:-1], dini("O1", "Rz", 0.7, 411.8)]), "own_coordinates_differ")


def level(*readings):
    """From a name, a word and its metres; a bare 41 begins a line."""
    lines = []
    for number, reading in enumerate(readings, 1):
        name, word, metres = ("", 41, 0) if reading == 41 else reading
        distance = f" 32...8+{round((20 + metres) * 1e5):016}" * (word > 99)
        value = f"{distance} {word:.<4}08+{round(metres * 1e5):016}"
        lines.append(f"*41{number:04}+00000000?......1" if word == 41 else f"*11{number:04}+{name:0>16}{value}")
    return lines


def test_a_sight_for_setting_out_is_levelled(read):
    assert values(read(level(("A", 331, 1.5), ("O", 334, 0.8), ("B", 332, 1.0)))) == pytest.approx(
        {"dh A-O": 0.7, "dh A-B": 0.5}
    )


@pytest.mark.parametrize("names", ["12", "00"])
def test_a_set_up_that_was_measured_again_counts_once(names, read):
    first, second = names
    other_line = [
        41,
        ("A", 331, 1.0),
        (first, 332, 1.9),
        (first, 331, 1.2),
        (second, 332, 1.7),
        (second, 331, 1.3),
        ("C", 332, 1.6),
    ]
    twice = [(first, 331, 1.6), (second, 332, 1.0), (first, 331, 1.6001), (second, 332, 1.0001)]
    own = heights(
        read(level(*other_line, 41, ("A", 331, 1.5), (first, 332, 1.1), *twice, (second, 331, 1.4), ("B", 332, 1.2)))
    )
    assert (own["B"] - own["A"], own["C"] - own["A"]) == pytest.approx((1.2, -1.7), abs=1e-6)


def test_sights_from_a_level_that_was_set_up_anew_have_their_own_backsight(read):
    network = read(level(("A", 331, 1.5), ("O", 333, 0.8), ("A", 331, 1.2), ("P", 333, 0.4), ("B", 332, 1.0)))
    assert values(network) == pytest.approx({"dh A-O": 0.7, "dh A-P": 0.8, "dh A-B": 0.2})


def test_one_number_does_not_tie_two_sites(read):
    def loop(mark, height):
        return [41, (mark, 83, height), (mark, 331, 1.5), ("3", 332, 1.0), ("3", 331, 1.1), (mark, 332, 1.6)]

    assert {"1/3", "2/3"} < set(read(level(*loop("A", 20), *loop("B", 35))).points.ids)
    assert "3" in read(level(*loop("A", 100), *loop("B", 100))).points.ids


def test_a_backsight_that_is_only_set_on_the_circle_orients_its_station(read):
    lines = [
        "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1",
        "OC,OPS,N 0,E 0,EL0",
        "LS,HI0,HR0",
        "BK,OPS,BPR,BS100,BC0",
        "OB,OPS,FPT,AR0,ZE100,SD80",
    ]
    epoch = geodef.adjust(read([*lines, "OC,OPT", "BK,OPT,BPS,BS300,BC50", "SS,OPT,FPU,AR150,ZE100,SD30"]))
    assert epoch.local[epoch.ids.index("U")] == pytest.approx([80, 30, 0], abs=1e-6)


def test_a_job_of_gnss_positions_is_a_list_of_points(read):
    lines = ["JB,NMRTK,DT03-12-2024,TM09:30:00", "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0"]
    for name, north in (("A", 50), ("B", 80), ("B", 80.002)):
        lines += [f"GPS,PN{name},LA47.3,LN11.1,EL903.1,--", f"--GS,PN{name},N {north},E 20,EL901,--"]
    with pytest.raises(geodef.InputError, match="only coordinates, as from GNSS"):
        read(lines)
    epoch = read(lines, geodef.epoch_from_points, sigma=8)
    assert epoch.local[1] == pytest.approx([20, 80, 901]) and "lines 8 were left out" in found(
        epoch, "records_left_out"
    )


def test_a_job_that_is_opened_again_months_later_is_a_doubt(read):
    text = field_files.rw5()
    assert "2024-03-04 10:00, 2024-09-17 10:00" in found(
        read(text + text.replace("03-04-2024", "09-17-2024")), "mixed_epochs"
    )


def test_sokkias_air_and_nikons_means(read):
    text = field_files.sdr(air=f"05NM{1013:<16}{15:<16}")
    true = math.dist(POINTS["S"], np.add(POINTS["A"], [0, 0, -0.2]))
    assert values(read(text.replace("01NM:       ", "01NM:SET530R")))["slope S-A"] == pytest.approx(true, abs=1e-5)
    assert "at 12 °C" in found(read(text), "corrections_assumed")
    means = field_files.sdr().replace("01NM:     ", "01NM:Nikon").rpartition("09MC")[0].replace("09F1", "09MC")
    assert heights(read(means))["A"] == pytest.approx(53, abs=1e-4)


def test_jobxml_follows_its_faces_and_names_what_it_cannot_read(read):
    def point(name, method, inner):
        ids = "<StationID>s</StationID><TargetID>t</TargetID>"
        return f"<PointRecord><Name>{name}</Name><Method>{method}</Method>{inner}{ids}</PointRecord>\n"

    more = point(
        "D", "HorizontalAngleOnly", "<Circle><HorizontalCircle>200</HorizontalCircle><Face>Face2</Face></Circle>"
    )
    more += point("BOLT", "LevelObservation", "<LevelData/>") + point("CRACK", "LaserOffset", "<LaserOffset/>")
    network = read(field_files.jobxml().replace("</FieldBook>", f"{more}</FieldBook>"))
    assert math.degrees(values(network)["direction S-D"]) == pytest.approx(20)
    assert all(kind in found(network, "records_left_out") for kind in ("LevelObservation", "LaserOffset"))


def test_nikons_backsight_at_zero_joins_its_azimuths(read):
    lines = [
        "CO,Dist Units: Metres",
        "CO,Angle Units: DDDMMSS",
        "CO,HA Raw data: Azimuth",
        "ST,S,,B,,1.5,40.3000,40.3000",
    ]
    own = values(read([*lines, "F1,B,1.5,80.0,0.0000,90.0000,10:00:00", "SS,P,1.5,30.0,100.3000,90.0000,10:01:00,"]))
    assert math.degrees(own["direction S-P"] - own["direction S-B"]) == pytest.approx(60)


def test_sinex_stations_are_brought_to_one_epoch_or_named(read):
    text = field_files.sinex(count=3).replace("S002  A    1 24:060", "S002  A    1 23:060")
    assert "S002 (2023-03-01)" in found(read(text, geodef.epoch_from_points), "mixed_epochs")
    rates = (
        f"    1{n} VEL{axis}   S002  A    1 23:060:43200 m/y  2 {0.02 * (axis == 'X')} 0.001"
        for n, axis in enumerate("XYZ")
    )
    epoch = read(
        text.replace("-SOLUTION/ESTIMATE", "\n".join([*rates, "-SOLUTION/ESTIMATE"])), geodef.epoch_from_points
    )
    assert epoch.local[2, 2] - epoch.local[0, 2] == pytest.approx(0.02, abs=1e-4) and not epoch.log.doubts


def test_a_sinex_station_that_was_held_fixed_is_named(read):
    lines = field_files.sinex(count=3).partition("+SOLUTION/MATRIX")[0].split("\n")
    held = [line.rpartition(" ")[0] + " 0.0" if "S000" in line else line for line in lines]
    assert "S000 were held fixed" in found(read(held, geodef.epoch_from_points), "fixed_in_result")


def test_a_geocentric_epoch_file_has_its_points_in_place_and_is_valid(read, tmp_path):
    geodef.write_epoch(read(field_files.sinex(), geodef.epoch_from_points), tmp_path / "epoch.gpkg")
    with closing(sqlite3.connect(tmp_path / "epoch.gpkg")) as database:
        (blob,) = database.execute("SELECT geom FROM points WHERE id = 'S001'").fetchone()
    assert struct.unpack_from("<Iddd", blob, 9) == pytest.approx((1001, 6378137, 10, 0), abs=1e-5)
    assert (
        pytest.importorskip("osgeo_utils.samples.validate_gpkg").check(
            str(tmp_path / "epoch.gpkg"), abort_at_first_error=False
        )
        == []
    )


def test_the_italian_titles_of_from_and_to(read):
    assert values(read(["Da;A;Dislivello", "1;2;0,512", "2;3;-0,250"])) == pytest.approx(
        {"dh 1-2": 0.512, "dh 2-3": -0.25}
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("00NMSC V10-70       000012-Mar-24 10:15 111111", "Trimble DC.*JobXML"),
        ("For R5|Adr 0001|TR    |th    1.500 m   |", "Zeiss R4/R5.*M5"),
        (f"{'3.04':>9}{'':11}{'OBSERVATION DATA':40}RINEX VERSION / TYPE", "RINEX.*RTKLIB"),
    ],
)
@pytest.mark.parametrize("reader", [geodef.read_network, geodef.epoch_from_points, geodef.read_series])
def test_a_format_that_is_not_read_is_named_with_its_export(text, words, reader, read):
    with pytest.raises(geodef.InputError, match=words):
        read([text], reader)


def test_egms_is_in_millimetres_and_in_its_own_crs(read):
    result = geodef.series(read(field_files.egms(), geodef.read_series, "EGMS_L3_E43N32_100km_U.csv"))
    assert result.displaced == ("P0",) and 1000 * result.tracks["P0"].motion.velocity[2] == pytest.approx(-12, abs=1)
    assert result.epochs[0].frame.crs.epsg == 3035
    with pytest.raises(geodef.InputError, match="east, without north"):
        read(field_files.egms(), geodef.read_series, "EGMS_L3_E43N32_100km_E.csv")
    with pytest.raises(geodef.InputError, match="2021O515 stands among the dates"):
        read(field_files.egms().replace("20210515", "2021O515"), geodef.read_series)
    with pytest.raises(geodef.InputError, match="May stands among the dates"):
        read(field_files.egms().replace("20210515", "May"), geodef.read_series)
    assert not result.doubts
    for date in ("20210115", "20211215"):
        damaged = geodef.series(read(field_files.egms().replace(date, date.replace("0", "O", 1)), geodef.read_series))
        assert damaged.doubts and date.replace("0", "O", 1) in finding(damaged, "column_may_matter").text
    with pytest.raises(geodef.InputError, match="as a series"):
        read(field_files.egms(), geodef.epoch_from_points, sigma=1)


def test_rtklib_gives_the_mean_of_its_fixed_solutions(read):
    epoch = read(field_files.rtklib(), geodef.epoch_from_points, "P1_2024-03-04.pos")
    assert epoch.ids == ("P1",) and epoch.map_coordinates[0] == pytest.approx([11.2, 47.5, 100.001], abs=1e-8)
    assert 1e6 * epoch.covariance == pytest.approx(np.array([[4, -1, 0], [-1, 9, 4], [0, 4, 36]]), abs=0.02)
    assert "lower quality" in found(epoch, "records_left_out")
    # A static solution has all the earlier ones in it.
    assert read(field_files.rtklib(mode="Static"), geodef.epoch_from_points).local[0, 2] == pytest.approx(100.002)
    assert len(read(field_files.rtklib(), geodef.read_series)) == 6


def test_rtklibs_files_of_several_points_make_a_series_and_a_site(tmp_path):
    (folder := tmp_path / "files").mkdir()
    for month in range(1, 5):
        for name, lift in (("A", 0.0), ("B", 5 - 0.03 * month)):
            (folder / f"{name}_2024-0{month}-04.pos").write_text(field_files.rtklib(day=f"2024/0{month}/04", lift=lift))
    site = geodef.create_site(tmp_path / "site.gpkg", None)
    site.add(folder)
    for result in (geodef.series(geodef.read_series(folder)), site.update().series):
        assert result.displaced == ("B",) and result.tracks["B"].since_first.values[-1, 2] == pytest.approx(-0.09)
