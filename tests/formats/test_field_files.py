"""The readers of field files: a simulated survey in each format, real files, other readers, and damaged files."""

import math
import re
import warnings
from xml.etree import ElementTree

import field_files
import numpy as np
import pytest
from field_files import POINTS, WRITERS, m5_line
from pyproj import Transformer

import geodef
from geodef.geodef_qgis.common.log import Log
from geodef.geodef_qgis.formats.instruments.files import READERS, field_format
from geodef.geodef_qgis.formats.instruments.recorder import Recorder
from geodef.geodef_qgis.formats.options import ReadOptions

from desktop import rows, run
from public_data import DATA

pytestmark = pytest.mark.files


@pytest.fixture
def saved(tmp_path):
    def save(text, name="survey.dat"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return save


def found(result, code):
    return " ".join(finding.text for finding in result.findings if finding.code == code)


def assert_is_the_survey(network):
    epoch = geodef.adjust(network)
    ours = np.array([epoch.local[epoch.ids.index(name)] for name in POINTS])
    true = np.array(list(POINTS.values()))
    # Up to a shift and a turn, but no mirror.
    plans = [(places - places[0])[1:, :2] @ [1, 1j] for places in (ours, true)]
    np.testing.assert_allclose(plans[0] * np.exp(-1j * np.angle(plans[0][0] / plans[1][0])), plans[1], atol=5e-5)
    np.testing.assert_allclose(ours[:, 2] - ours[0, 2], true[:, 2] - true[0, 2], atol=5e-5)
    assert len(network.observations) == 9


@pytest.mark.parametrize("form", WRITERS)
def test_each_format_gives_the_simulated_survey(form, saved):
    network = geodef.read_network(saved(WRITERS[form](rounds=2)))
    assert_is_the_survey(network)
    assert "prism constant" in found(network, "corrections") and "atmospheric" in found(network, "corrections")


def test_corrections_are_applied_exactly_once(saved):
    assert_is_the_survey(geodef.read_network(saved(field_files.jobxml(raw=False))))
    assert_is_the_survey(geodef.read_network(saved(field_files.sdr(width=10, name_width=4))))
    # Leica's formula for 658 nm gives 34.47 ppm at 950 hPa, 30 °C and 60 %.
    network = geodef.read_network(saved(field_files.sdr(constant=-30, ppm=34.47, air=f"05NM{950:<16}{30:<16}")))
    assert_is_the_survey(network)
    assert "was added" in found(network, "corrections_assumed")
    applied = field_files.sdr(air="13PCP.C. mm Applied: -30.000").replace("0.000           \n13PC", "-30.000\n13PC")
    assert_is_the_survey(geodef.read_network(saved(applied)))


def test_a_changed_prism_constant_is_named_also_from_an_epoch_file(saved, tmp_path):
    geodef.write_epoch(geodef.adjust(geodef.read_network(saved(field_files.m5()))), tmp_path / "first.gpkg")
    result = geodef.analyse(tmp_path / "first.gpkg", saved(field_files.m5(prism=0.0)))
    assert "A, B, C is 0 mm, and was -30 mm" in found(result, "prism_constant_changed")
    assert not found(geodef.analyse(tmp_path / "first.gpkg", saved(field_files.m5(2))), "prism_constant_changed")


@pytest.mark.parametrize(("form", "line", "keep"), [("m5", 5, 70), ("rw5", 8, 22), ("sdr", 7, 50)])
def test_a_sight_that_is_cut_short_is_left_out_at_its_line(form, line, keep, saved):
    lines = WRITERS[form]().split("\n")
    lines[line - 1] = lines[line - 1][:keep]
    network = geodef.read_network(saved("\n".join(lines)))
    assert_is_the_survey(network)
    assert f"lines {line} were left out: cut short" in found(network, "records_left_out")


@pytest.mark.parametrize(
    ("form", "old", "new", "place"),
    [
        ("m5", "1.5 m", "1.x m", r"line 3 \(Zeiss M5\)"),
        ("rw5", "HI4", "HIx", r"line 4 \(Carlson RW5\)"),
        ("sdr", "03NM1.3", "03NM?.3", r"line 5 \(Sokkia SDR\)"),
        ("jxl", "</Circle>", "", r"line 6 \(Trimble JobXML\)"),
    ],
)
def test_a_damaged_setting_is_an_error_with_format_and_place(form, old, new, place, saved):
    with pytest.raises(geodef.InputError, match=place):
        geodef.read_network(saved(WRITERS[form]().replace(old, new, 1)))


def test_a_digital_level_in_m5(saved):
    def staff(name, key, reading):
        return m5_line(f"KD1 {name:>8}      10:00:001   1", (key, reading, "m"), ("HD", 20, "m"))

    def height(name):
        return m5_line(f"KD1 {name:>8}", ("Z", 0, "m"))

    lines = [m5_line("TO  Start-Line         BFFB    1"), height("BM1"), staff("BM1#####", "Rb", 9.0)]
    lines += [
        staff("BM1", "Rb", 1.5),
        staff("BM2", "Rf", 1.2),
        staff("BM2", "Rf", 1.2002),
        staff("BM1", "Rb", 1.5),
        height("BM2"),
    ]
    lines += [staff("BM2", "Rb", 1.0), staff("ROOF", "Rz", -2.0), staff("BM1", "Rf", 1.3), height("BM1")]
    network = geodef.read_network(saved("\n".join(lines)))
    values = {network.label(row): value for row, value in enumerate(network.observations.value)}
    assert values == pytest.approx({"dh BM1-BM2": 0.2999, "dh BM2-ROOF": 3.0, "dh BM2-BM1": -0.3})


@pytest.mark.parametrize("form", WRITERS)
def test_processing_imports_and_adjusts_each(form, saved, tmp_path):
    path = saved(WRITERS[form](), f"survey.{form}")
    assert run("importnetwork", INPUT=path, POINTS="memory:", OBSERVATIONS="memory:")["OBSERVATION_COUNT"] == 9
    run("adjust", OBSERVATIONS=path, ADJUSTED=tmp_path / "points.gpkg")
    assert {row["id"] for row in rows(tmp_path / "points.gpkg")} == set(POINTS)


@pytest.mark.parametrize("kind", ["L COVA", "U COVA", "L CORR", "U INFO"])
def test_sinex_keeps_its_full_covariance(kind, saved):
    epoch = geodef.epoch_from_points(saved(field_files.sinex(kind)))
    np.testing.assert_allclose(epoch.covariance, np.kron([[1, 0.5], [0.5, 1]], np.diag([4e-6, 1e-6, 9e-6])), atol=2e-11)
    assert epoch.date == "2024-02-29T12:00:00"


def test_two_sinex_files_are_compared(saved):
    result = geodef.analyse(
        saved(field_files.sinex(count=5), "1.snx"), saved(field_files.sinex(count=5, lift=0.03), "2.snx")
    )
    assert result.displaced == ("S000",) and result.displacements["S000"] == pytest.approx([0, 0, 0.03], abs=1e-6)
    with pytest.raises(geodef.InputError, match=r"line 19 \(SINEX\).*cut short"):
        geodef.epoch_from_points(saved(field_files.sinex(count=5)[:-400]))


def test_a_tenv3_file_for_each_station_makes_one_series(saved):
    files = [saved(field_files.tenv3(), "SIMU.tenv3"), saved(field_files.tenv3("SINK", 13.2, -0.003), "SINK.tenv3")]
    result = geodef.series(geodef.read_series(files))
    assert result.displaced == ("SINK",)
    assert result.tracks["SINK"].motion.velocity == pytest.approx([0, 0, -0.003 * 365.25 / 30], abs=1e-6)
    assert run("series", EPOCHS=list(map(str, files)))["DISPLACED_IDS"] == "SINK"


def recorded(name):
    path = DATA / "field" / name
    recorder = Recorder(
        path, form := field_format(path.read_bytes()[:4096].decode("ascii", "ignore")), ReadOptions(), Log()
    )
    READERS[form][1](recorder)
    return recorder


def offset(shot):
    """By plain trigonometry, with the orientation of the circle."""
    level = shot.slope * math.sin(shot.zenith)
    rise = shot.slope * math.cos(shot.zenith) + shot.station_height - shot.target_height
    return np.array([level * math.sin(shot.direction), level * math.cos(shot.direction), rise])


@pytest.mark.usefixtures("data")
class TestRealFiles:
    @pytest.mark.parametrize("number", [1, 2, 3])
    def test_m5_gives_the_instruments_coordinates(self, number):
        lines = (DATA / "field" / f"180416-{number}.m5").read_text().split("\n")
        shots = [shot for shot in recorded(f"180416-{number}.m5").shots if shot.slope > 0]
        theirs = [[float(value) for value in re.findall(r"\|[YXZ] +(\S+)", lines[shot.line])] for shot in shots]
        assert len(shots) > 15
        np.testing.assert_allclose(list(map(offset, shots)), theirs, atol=0.0011)

    def test_jobxml_gives_the_controllers_coordinates(self):
        """It averages its stations as the job goes on and orients each face, so sights are taken against each other."""
        book = ElementTree.parse(DATA / "field" / "APT_0321_V3.jxl").find("FieldBook")
        grids = [one.find("ComputedGrid") for one in book if one.findtext("Circle/EDMDistance")]
        shots = [shot for shot in recorded("APT_0321_V3.jxl").shots if shot.slope > 0]
        assert len(shots) == len(grids) > 190
        for setup in {(shot.setup, shot.zenith > math.pi) for shot in shots}:
            own = [
                (offset(shot), [float(grid.findtext(tag)) for tag in ("East", "North", "Elevation")])
                for shot, grid in zip(shots, grids)
                if (shot.setup, shot.zenith > math.pi) == setup
            ]
            ours, theirs = (np.array(side) - side[0] for side in zip(*own))
            np.testing.assert_allclose(ours[:, 2], theirs[:, 2], atol=1e-5)
            np.testing.assert_allclose(np.hypot(*ours[:, :2].T), np.hypot(*theirs[:, :2].T), atol=1e-4)

    def test_rtk_vectors_give_the_controllers_positions(self):
        path = DATA / "field" / "141108-KIERZKOWO.jxl"
        network = geodef.read_network(path)
        epoch, to_metres = geodef.adjust(network), Transformer.from_crs(4979, 4978, always_xy=True).transform
        reduced = {one.findtext("Name"): one.find("WGS84") for one in ElementTree.parse(path).find("Reductions")}
        theirs = [
            [float(reduced[name].findtext(tag)) for tag in ("Longitude", "Latitude", "Height")] for name in epoch.ids
        ]
        assert len(network.observations) == 3 * 309
        np.testing.assert_allclose(
            to_metres(*epoch.map_coordinates.T), to_metres(*np.transpose(theirs)), atol=1e-4, rtol=0
        )

    def test_rw5_gives_the_loggers_distances_and_equals_totalopenstation(self):
        from totalopenstation.formats.carlson_rw5 import FormatParser

        foot, recorder = 1200 / 3937, recorded("Trav_19leg.rw5")
        lines = (DATA / "field" / "Trav_19leg.rw5").read_text("cp1252").split("\n")
        checks = [
            (shot, re.search(r"Measured.*HD([\d.]+)", "".join(lines[shot.line : shot.line + 2])))
            for shot in recorder.shots
        ]
        gaps = [
            math.hypot(*offset(shot)[:2]) / foot - float(match[1])
            for shot, match in checks
            if match and lines[shot.line].startswith("--Calc")
        ]
        assert len(gaps) > 40 and np.abs(gaps).max() < 0.002
        other = FormatParser("\n".join(["JB,NMa", lines[1][2:], *lines[2:400]]).strip()).raw_line
        theirs = [one.properties["dist"] for one in other if one.desc == "PO"]
        assert len(theirs) > 15 and set(np.round(theirs, 3)) <= {round(shot.slope / foot, 3) for shot in recorder.shots}

    @pytest.mark.parametrize(("name", "count"), [("20151125.sdr", 14), ("20151130.sdr", 21), ("focus6-1.sdr", 17)])
    def test_sdr_agrees_with_its_own_control(self, name, count):
        recorder = recorded(name)
        places = {point: np.array(place) for point, (_, place) in recorder.places.items()}
        assert len(recorder.shots) == count and len(geodef.read_network(recorder.path).observations) > 2 * count
        if name.startswith("focus"):
            # The last two sights go to the points of the resection, under new names.
            for shot, control in zip(recorder.shots[-2:], ("101", "102")):
                np.testing.assert_allclose(places["202"] + offset(shot), places[control], atol=0.003)
        else:
            azimuth = math.degrees(math.atan2(*(places["KRYSHA"] - places["STLEV"])[:2])) % 360
            assert azimuth == pytest.approx(202.31844673, abs=1e-6)  # of the backsight record

    @pytest.mark.parametrize(
        ("name", "stations"),
        [("13212_IGN_2008-177.SNX", ""), ("STR1AUSPOS.SNX", "STR1, TID1, CNWD"), ("TEST_ITRF05.SNX", "KARR,YAR2")],
    )
    def test_sinex_equals_geodepy(self, name, stations):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            from geodepy import gnss

            estimates = {row[0]: row[3:9] for row in gnss.read_sinex_estimate(DATA / "gnss" / name)}
        epoch = geodef.epoch_from_points(DATA / "gnss" / name, stations=stations)
        theirs, turns = np.array([estimates[station] for station in epoch.ids]), epoch.frame.axes_at(epoch.local)
        np.testing.assert_allclose(epoch.map_coordinates, theirs[:, :3], atol=1e-5, rtol=0)
        sigmas = np.sqrt(np.einsum("nji,njk,nki->ni", turns, epoch.point_covariances, turns))
        np.testing.assert_allclose(sigmas, theirs[:, 3:], rtol=1e-3)

    def test_a_continent_asks_for_a_choice_that_works(self):
        with pytest.raises(geodef.InputError, match="such as these") as error:
            geodef.epoch_from_points(DATA / "gnss" / "STR1AUSPOS.SNX")
        stations = str(error.value).rpartition(": ")[2].strip(".")
        assert len(geodef.epoch_from_points(DATA / "gnss" / "STR1AUSPOS.SNX", stations=stations).ids) == 10

    def test_m5s_eccentric_targets_give_the_instruments_coordinates(self):
        lines = (DATA / "more_formats" / "sample.m5").read_text().split("\n")
        shots = [
            shot
            for shot in recorded("../more_formats/sample.m5").shots
            if re.search(r"\|T[vlr] ", lines[shot.line - 2])
        ]
        theirs = [[float(value) for value in re.findall(r"\|[YXZ] +(\S+)", lines[shot.line])] for shot in shots]
        first = [number for number, shot in enumerate(shots) if shot.setup == 1]
        assert len(shots) == 36 and len(first) > 15
        np.testing.assert_allclose([offset(shots[one]) for one in first], [theirs[one] for one in first], atol=0.0021)
        assert not found(geodef.read_network(DATA / "more_formats" / "sample.m5"), "own_coordinates_differ")

    @pytest.mark.parametrize(
        ("name", "setups", "count"),
        [
            ("nikon_raw_v200.tops", 1, 82),
            ("nikon_dtm.tops", 4, 5),
            ("jkv.gts7", 1, 4),
            ("maga0921.idx", 18, 154),
            ("landxml.xml", 2, 3),
        ],
    )
    def test_further_formats_have_their_set_ups_and_sights(self, name, setups, count):
        """Six of the 160 sights of the IDEX file go to a target with the name of its station."""
        recorder = recorded(f"../more_formats/{name}")
        assert (recorder.setup, len(recorder.shots)) == (setups, count)

    def test_further_formats_give_their_known_values(self):
        idex = next(shot for shot in recorded("../more_formats/maga0921.idx").shots if shot.target == "204")
        np.testing.assert_allclose(offset(idex), [11.5035, 12.4357, -0.2178], atol=1e-4)
        network = geodef.read_network(DATA / "more_formats" / "landxml.xml")
        station = network.points.coordinates[network.points.ids.index("STAZLIB3")]
        np.testing.assert_allclose(
            station + offset(recorded("../more_formats/landxml.xml").shots[0]), [449.72, 444.915, 1.932], atol=0.0011
        )
        topcon = recorded("../more_formats/jkv.gts7").shots[1]
        assert (math.degrees(topcon.direction), topcon.slope) == pytest.approx((74 + 39 / 60 + 1 / 3600, 2.165))
        # The file's own remark has this point before its target height was changed by 0.2 m.
        nikon = next(shot for shot in recorded("../more_formats/nikon_raw_v200.tops").shots if shot.target == "56")
        np.testing.assert_allclose(offset(nikon), [5.548, -3.787, -0.743], atol=0.001)
        epoch = geodef.epoch_from_points(DATA / "more_formats" / "rover_rtk.pos")
        assert (np.abs(epoch.map_coordinates[0] - [136.977575487, 35.134699010, 104.8626]) < [2e-9, 2e-9, 1e-4]).all()

    @pytest.mark.parametrize("name", ["level-one-datum-point", "plan-free-en", "space-fixed-height"])
    def test_gamas_real_results_compare_as_their_observations_do(self, name):
        files = [DATA / "gama_results" / f"{name}-{number}" for number in (1, 2)]
        theirs = geodef.compare(*(geodef.epoch_from_points(f"{file}-result.xml") for file in files), "gct")
        ours = geodef.compare(*(geodef.read_network(f"{file}.gkf") for file in files), "gct")
        assert theirs.displaced == ours.displaced == ("F",)
        np.testing.assert_allclose(theirs.displacements["F"], ours.displacements["F"], atol=2e-5)
        assert theirs.tests[0].omega == pytest.approx(ours.tests[0].omega, rel=0.002)
