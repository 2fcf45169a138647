import numpy as np
import pytest
from scipy import optimize

import geodef
from geodef.geodef_qgis.formats.options import ReadOptions
from geodef.geodef_qgis.formats.reading import recording_of

from field_work import codes, finding
from samples import LEVEL, survives
from surveys import GON

pytestmark = pytest.mark.files

STATION = """110001+000000S1 84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500
110002+000000P1 21.322+39999950 22.322+09900000 31..00+00050001 87..10+00001300
110003+000000P2 21.322+10000000 22.322+10100000 31..00+00030000 87..10+00001300
110004+000000P2 21.322+30000200 22.322+29900100 31..00+00000000 87..10+00001300
110005+000000P1 21.322+20000150 22.322+30100200 31..00+00049999 87..10+00001300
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
    assert recording_of(tmp_path / "field.gsi", ReadOptions()).book().spreads[:3] == [(2, pytest.approx(2**0.5))] * 3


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


SIGHT = "110009+000000P1 21.322+01000000 22.322+09900000 31..06+00500000"


@pytest.mark.parametrize(
    ("before", "after", "station", "heights"),
    [
        ("410001+00000002 42....+000000S1 43....+00001500 44....+00001600", "", "S1", (1.5, 1.6)),
        ("410001+00000002 42....+000000S1 43....+00001500 44....+000000P1", "", "S1", (1.5, 0)),
        ("410001+00000002 42....+000000S1\n410002+00000003 42....+00002150", "", "S1", (0, 2.15)),
        ("110001+000000S1 87..10+00001300 88..10+00001500", "", "S1", (1.5, 1.3)),
        ("110001+000000S1 88..10+00001500\n110002+000000P1 87..10+00002000", "", "S1", (1.5, 2)),
        ("160001+000000S7 88..10+00001500", "", "S7", (1.5, 0)),
        ("110001+000000S1 88..10+00001500", " 16....+000000S2 88..10+00001400", "S2", (1.4, 0)),
        ("110001+000000S2 21.322+00000000 84..10+00150000 85..10+00100000 88..10+00001650", "", "S2", (1.65, 0)),
        (
            "110001+000000S1 88..10+00001500",
            " 531.16+10130000 538.16+00001300 560..6+00105018 561..6+00020800",
            "S1",
            (1.5, 0),
        ),
    ],
)
def test_stations_and_heights(tmp_path, before, after, station, heights):
    survey = read(tmp_path, f"{before}\n{SIGHT}{after}")
    assert [survey.label(row) for row in range(len(survey.observations))][-1:] == [f"slope {station}-P1"]
    assert len(survey.observations) == 3
    assert (survey.observations.from_height[2], survey.observations.to_height[2]) == pytest.approx(heights)


def test_a_code_block_that_may_hold_a_height_is_a_doubt(tmp_path):
    text = f"110001+000000S1 88..10+00001500\n410002+00000077 42....+00002150\n{SIGHT}"
    assert codes(read(tmp_path, text), "doubt") == ["code_blocks_unused"]
    assert not codes(read(tmp_path, text.replace("+00000077", "+00000003")), "doubt")


def rounds(count, spoil):
    """Four targets in both faces, with a collimation error of 8 mgon. `spoil` adds to single readings."""
    lines = ["110001+000000S1 88..10+00001500"]
    for number in range(8 * count):
        target, face = number % 4, number // 4 % 2
        values = np.array([50 * target + 200 * face + 0.008 * (1 - 2 * face), 302 if face else 98, 80 + target])
        direction, zenith, slope = (values + spoil.get(number, 0) + number % 3 * 1e-4) * [1e5, 1e5, 1e4]
        lines.append(
            f"11{number + 2:04}+000000P{target} 21.322+{direction:08.0f} 22.322+{zenith:08.0f} 31..06+{slope:08.0f}"
        )
    return "\n".join(lines)


@pytest.mark.parametrize("error", [(0.012, 0, 0), (3, 0, 0), (0, 0.02, 0), (0, 0, 0.0344)])
def test_a_reading_far_from_its_fellows_is_left_out(tmp_path, error):
    survey = read(tmp_path, rounds(2, {9: np.array(error)}))
    assert "line 11" in finding(survey, "reading_left_out").text and "new_set" not in codes(survey)
    np.testing.assert_allclose(survey.observations.value[3:6] / [GON, GON, 1], [50, 98, 81], atol=2e-4)
    assert "reading_left_out" not in codes(read(tmp_path, rounds(2, {})))


def test_two_readings_that_disagree_are_not_averaged(tmp_path):
    survey = read(tmp_path, rounds(1, {1: np.array([0, 0, 0.0344])}))
    assert "lines 3, 7" in finding(survey, "readings_disagree").text
    assert survey.observations.value[5:7] == pytest.approx([81.0345, 81.0002])


def levelled(*runs, repeat=None):
    """Each run lists its points as (name, height). `repeat` gives further foresight errors for one point."""
    lines = []
    for run in runs:
        lines.append("41{:04}+?......1")
        for (start, low), (end, high) in zip(run, run[1:]):
            lines.append(f"11{{:04}}+{start:0>8} 32...6+00200000 331.06+00020000")
            for error in (0, *(repeat or {}).get(end, ())):
                lines.append(f"11{{:04}}+{end:0>8} 32...6+00200000 332.06+{(2 - high + low + error) * 1e4:08.0f}")
    return "\n".join(line.format(number) for number, line in enumerate(lines, 1))


def test_a_loop_over_unnamed_points_keeps_its_misclosure(tmp_path):
    """Three equal set-ups of 40 m each have 0.2 mm, so 3 mm give 9 / 0.12."""
    epoch = geodef.adjust(read(tmp_path, levelled([("A", 0), ("0", 0.3), ("0", 0.7), ("A", 0.003)])))
    assert (epoch.dof, epoch.vtpv) == (1, pytest.approx(75)) and epoch.roles == ("", "station", "station")


def test_a_doubled_record_is_named_at_its_line(tmp_path):
    lines = levelled([("A", 0), ("0", 0.3), ("B", 0.7), ("C", 0.2)]).split("\n")
    survey = read(tmp_path, "\n".join(lines[:3] + lines[2:]))
    assert "line 4: this record doubles that of line 3" in finding(survey, "rows_doubled").text
    assert survey.observations.value == pytest.approx([0.7, -0.5])


def test_a_level_reading_far_from_its_fellows_is_left_out(tmp_path):
    survey = read(tmp_path, levelled([("A", 0), ("B", 0.7), ("C", 0.2)], repeat={"B": (0.01, 0.0002)}))
    assert "line 4" in finding(survey, "reading_left_out").text
    assert survey.observations.value == pytest.approx([0.6999, -0.5])


def two_epochs(tmp_path, first, second, reference=("A", "B", "C")):
    def survey(heights, error):
        there = [("A", 0), ("1", heights[0]), ("B", 0.5), ("2", heights[1]), ("3", heights[2]), ("C", 0.1)]
        return read(tmp_path, levelled(there, [("C", 0.1), ("B", 0.5 + error), ("A", 0)]))

    return geodef.compare(survey(first, 0), survey(second, 0.0001), reference=reference)


def test_turning_points_are_told_by_their_heights_in_the_other_epoch(tmp_path):
    result = two_epochs(tmp_path, (0.2, 0.4, 0.3), (0.6, 0.35, -0.1))
    assert result.displaced == () and finding(result, "turning_points_apart").ids == ("1", "2", "3")
    assert two_epochs(tmp_path, (0.2, 0.4, 0.3), (0.2, 0.395, 0.3)).displaced == ("2",)
    settled = two_epochs(tmp_path, (0.2, 0.4, 0.3), (0.17, 0.28, 0.24))
    assert settled.displaced == ("1", "2", "3") and "benchmark_or_turning_point" in codes(settled, "doubt")


def test_numbers_are_one_point_where_their_heights_agree(tmp_path):
    there = [("A", 0), ("1", 0.2), ("2", 0.4), ("B", 0.5), ("3", 0.9), ("C", 0)]
    again = [("A", 0), ("1", 0.2003), ("2", 0.3999), ("B", 0.5), ("3", 0.4), ("C", 0)]
    assert set(read(tmp_path, levelled(there, again)).points.ids) == {"A", "B", "C", "1", "2", "1/3", "2/3"}


def test_separate_lines_are_not_tied_by_their_counters(tmp_path):
    runs = [("A", 0), ("1", 0.2), ("2", 0.4), ("B", 0.5)], [("C", 0), ("1", 0.6), ("2", 0.1), ("D", 0.5)]
    assert len(read(tmp_path, levelled(*runs)).points.ids) == 8


def test_a_real_file_that_names_no_station(data):
    survey = geodef.read_network(data / "gsi" / "RILIEVO.gsi")
    epoch = geodef.adjust(survey)
    station, target = (epoch.coordinates[epoch.ids.index(name)] for name in (survey.points.ids[0], "121"))
    # The instrument's own horizontal distance, in word 32.
    assert np.hypot(*(target - station)[:2]) == pytest.approx(83.283, abs=0.001)
    assert "station_assumed" in codes(survey)


def test_a_real_level_file(data):
    """Its 336 set-ups are all kept. By the level's own heights, the loop I-N-I misses by 73 mm."""
    survey = geodef.read_network(data / "gsi" / "dna03_levelling.gsi")
    assert len(survey.observations) == 336 and survey.observations.value[:2].sum() == pytest.approx(-0.46698, abs=1e-5)
    assert "73." in finding(geodef.adjust(survey), "gross_error").text
