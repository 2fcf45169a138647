import numpy as np
import pytest
from scipy import optimize
from test_tables import survives

import geodef
from geodef.geodef_qgis.formats.instruments.gsi import read_gsi
from geodef.geodef_qgis.formats.options import ReadOptions

from surveys import GON

STATION = """110001+000000S1 84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500
110002+000000P1 21.322+39999950 22.322+09900000 31..00+00050001 87..10+00001300
110003+000000P2 21.322+10000000 22.322+10100000 31..00+00030000 87..10+00001300
110004+000000P2 21.322+30000200 22.322+29900100 31..00+00000000 87..10+00001300
110005+000000P1 21.322+20000150 22.322+30100200 31..00+00049999 87..10+00001300
"""
LEVEL = """*410001+00000000?......2
*110002+0000000000000BM1 83..58+0000000010000000
*110003+0000000000000BM1 32...8+0000000002000000 331.08+0000000000150000
*110004+0000000000000000 32...8+0000000002000000 332.08+0000000000100000
*110005+0000000000000000 32...8+0000000002000000 336.08+0000000000100020
*110006+0000000000000BM1 32...8+0000000002000000 335.08+0000000000150000
*110007+0000000000000000 573..8+0000000000000000 574..8+0000000004000000 83..08+0000000010049990
*110008+0000000000000000 32...8+0000000001000000 331.08+0000000000120000
*110009+000000000000SIDE 32...8+0000000000500000 333.08+0000000000020000
*110010+000000000000ROOF 32...8+0000000001000000 332.08-0000000000180000
"""


def read(tmp_path, text):
    (tmp_path / "field.gsi").write_text(text)
    return geodef.read_network(tmp_path / "field.gsi")


def widened(text):
    return "\n".join(
        "*" + " ".join(word[:7] + word[7:].zfill(16) for word in line.split()) for line in text.splitlines()
    )


@pytest.mark.parametrize("text", [STATION, widened(STATION)], ids=["GSI-8", "GSI-16"])
def test_two_faces_are_averaged_across_zero(tmp_path, text):
    survey = read(tmp_path, text)
    observations = survey.observations
    assert survey.points.ids == ("S1", "P1", "P2") and survey.points.coordinates[0].tolist() == [100, 200, 10]
    np.testing.assert_allclose(observations.value / ([GON, GON, 1] * 2), [0.0005, 98.999, 50, 100.001, 100.9995, 30])
    assert (observations.from_height[1], observations.to_height[1]) == pytest.approx((1.5, 1.3))
    assert read_gsi(tmp_path / "field.gsi", ReadOptions()).spreads[:3] == [(2, pytest.approx(2**0.5))] * 3


@pytest.mark.parametrize(
    ("word", "radians"),
    [("21.323+09000000", np.pi / 2), ("21.324+01230300", np.radians(12 + 30.5 / 60)), ("21.325+16000000", np.pi / 2)],
)
def test_angle_units(tmp_path, word, radians):
    survey = read(tmp_path, f"410001+00000002 42....+000000S1\n110002+000000P1 {word} 32..01+00010000")
    assert survey.observations.value == pytest.approx([radians, 3.048])


def test_a_turned_circle_begins_a_new_set(tmp_path):
    survey = read(tmp_path, STATION + "110006+000000P1 21.322+05000000\n110007+000000P2 21.322+15000000")
    assert len(set(survey.observations.set) - {-1}) == 2 and "line 6" in survey.log.warnings[0]


def test_a_digital_level_with_an_inverted_staff(tmp_path):
    """1.5 - 1.0001 to the unnamed turning point, then 1.2 - 0.2 aside and 1.2 + 1.8 to the roof."""
    survey = read(tmp_path, LEVEL)
    assert [survey.label(row) for row in range(2)] == ["dh BM1-SIDE", "dh BM1-ROOF"]
    assert survey.observations.value == pytest.approx([1.4999, 3.4999])
    assert survey.observations.sigma[1] == pytest.approx(0.06**0.5 / 1000)
    assert geodef.adjust(survey).coordinates[:, 2] == pytest.approx([100, 101.4999, 103.4999])


def test_turning_points_counted_anew_are_kept_apart(tmp_path):
    line = "410001+?......1\n110002+0000000A 331.06+00010000\n110003+00000001 332.06+000{}000\n"
    line += "110004+00000001 331.06+000{}000\n110005+0000000B 332.06+00005000\n"
    epoch = geodef.adjust(read(tmp_path, line.format(12, 12) + line.format(19, 19)))
    assert set(epoch.ids) == {"A", "B", "1/1", "2/1"} and epoch.vtpv < 1e-9


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (STATION.partition("\n")[2], "line 1: no station"),
        (STATION.replace("+09900000", "+099000"), "line 2: .*not a GSI word"),
        (STATION.replace("+09900000", "+099x0000"), "line 2: .*no number"),
        (STATION.replace("22.322+099", "22.320+099"), "line 2: .*unit"),
    ],
)
def test_bad_files(tmp_path, text, words):
    with pytest.raises(geodef.InputError, match=f"field.gsi, {words}"):
        read(tmp_path, text)


@pytest.mark.parametrize("text", [STATION, LEVEL], ids=["total station", "level"])
def test_damaged_files_only_raise_input_errors(tmp_path, text):
    assert survives(text.encode(), tmp_path / "field.gsi", geodef.read_network, 500) > 100


def independent_vtpv(file, start):
    """The file read by position and adjusted by SciPy. Only the starting values come from the product."""
    sights = {}
    for words in map(str.split, file.read_text().splitlines()):
        if words[0].startswith("*41"):
            station, height = words[1][7:].lstrip("0"), int(words[2][7:]) / 1000
        else:
            direction, zenith, slope, target_height = (int(words[index][7:]) for index in (1, 2, 3, 5))
            turned = zenith > 200e5
            values = np.exp(1j * (direction / 1e5 - 200 * turned) * GON), abs(400 * turned - zenith / 1e5), slope / 1000
            sights.setdefault((station, words[0][8:].lstrip("0")), []).append((*values, target_height / 1000 - height))
    ends = np.array([[start.ids.index(name) for name in sight] for sight in sights]).T
    directions, zeniths, slopes, raised = np.array([np.mean(readings, axis=0) for readings in sights.values()]).T

    def residuals(unknowns):
        east, north, up = (unknowns.reshape(-1, 3)[ends[1]] - unknowns.reshape(-1, 3)[ends[0]]).T
        level, up, turns = np.hypot(east, north), up + raised.real, (north + 1j * east) / directions
        turns /= np.abs(turns)
        angles = np.angle(turns / np.array([turns[ends[0] == station].mean() for station in ends[0]])) / GON
        return 1000 * np.concatenate(
            [angles / 0.5, np.arctan2(level, up) / GON - zeniths.real, np.hypot(level, up) - slopes.real]
        )

    return 2 * optimize.least_squares(residuals, start.coordinates.round(2).ravel(), jac="3-point").cost


def test_the_field_network(data, tmp_path):
    model = geodef.Instrument(direction_mgon=0.5, zenith_mgon=1.0, distance_mm=1.0, distance_ppm=0.0)
    survey = geodef.read_network(data / "gsi" / "network.GSI", instrument=model)
    epoch = geodef.adjust(survey, "free")
    assert (len(epoch.ids), len(survey.observations), epoch.dof) == (22, 300, 216)
    assert epoch.vtpv == pytest.approx(independent_vtpv(data / "gsi" / "network.GSI", epoch), rel=1e-3)
    worst = np.argsort(-np.abs(epoch.residuals.w))[:3]
    geodef.write_report(epoch, tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text()
    assert all(epoch.network.label(row) in report[: report.index("<svg")] for row in worst)


def test_a_coordinate_file_serves_as_the_points(data):
    epoch = geodef.epoch_from_points(data / "gsi" / "coords.gsi", sigma=2)
    assert epoch.ids[0] == "9001" and epoch.coordinates[0] == pytest.approx([698460.332, 173419.641, -0.092])
