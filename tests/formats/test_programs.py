"""The input of STAR*NET and DynAdjust, and the geoid: by hand, in simulation, and against DynAdjust's own results."""

import math
import re
import struct
from dataclasses import replace

import field_files
import numpy as np
import pytest
from field_files import POINTS
from pyproj import Geod, Transformer

import geodef

from desktop import run
from public_data import DATA

pytestmark = pytest.mark.files
SECOND = math.radians(1 / 3600)


def starnet(tmp_path, *lines, **options):
    (tmp_path / "job.dat").write_text("\n".join(lines) + "\n")
    return geodef.read_network(tmp_path / "job.dat", **options)


def readings(network):
    """By label: the value and the sigma, in metres or in degrees and seconds."""
    observations = network.observations
    factors = np.where(observations.having("angular")[:, None], [math.degrees(1), 1 / SECOND], 1.0)
    return dict(
        zip(
            map(network.label, range(len(factors))), np.column_stack([observations.value, observations.sigma]) * factors
        )
    )


@pytest.mark.parametrize("form", ["starnet", "dna", "dynaml"])
def test_each_gives_the_simulated_survey(form, tmp_path):
    (tmp_path / "job.stn").write_text(field_files.dna_stations())
    (tmp_path / "job.msr").write_text(getattr(field_files, form)())
    epoch = geodef.adjust(geodef.read_network(tmp_path / "job.msr"))
    ours, true = np.array([epoch.local[epoch.ids.index(name)] for name in POINTS]), np.array(list(POINTS.values()))
    plans = [(places - places[0])[1:, :2] @ [1, 1j] for places in (ours, true)]
    # The survey was simulated on a flat Earth.
    assert plans[0] * np.exp(-1j * np.angle(plans[0][0] / plans[1][0])) == pytest.approx(plans[1], abs=1e-4)
    assert ours[:, 2] - ours[0, 2] == pytest.approx(true[:, 2] - true[0, 2], abs=1e-3)


def test_starnets_lines_in_a_plane(tmp_path):
    network = starnet(
        tmp_path,
        *(
            ".2D",
            ".UNITS FeetUS",
            ".ORDER EN FROMATTO",
            "C A 3937 7874 ! ! 'nail",
            "C B 100.0 260.0",
            "D A-B 39.37 0.03937",
        ),
        *("A B-A-C 045-10-30 3  # a remark", "M B-A-D 101-30-00 78.74 \\", "2 &", "B A-B S45-00-00W 5", "D A-C 5 *"),
        *("L A-B 3.937 62.5 0.003937", ".DATA OFF", "D A-D 1", ".DATA ON", ".MAP ON"),
    )
    own = readings(network)
    assert own["distance A-B"] == pytest.approx([12, 0.012]) and own["angle A-B-C"] == pytest.approx([45.175, 3])
    assert own["angle A-B-D"] == pytest.approx([101.5, 2]) and own["distance A-D"][0] == pytest.approx(24)
    assert (
        own["azimuth A-B"] == pytest.approx([225, 5])
        and own["dh A-B"] == pytest.approx([1.2, 0.0012])
        and len(own) == 6
    )
    assert network.points.coordinates[0, :2] == pytest.approx([1200, 2400]) and network.points.fixed.sum() == 2
    assert any("lines 11, 14 were left out" in one.text for one in network.findings) and ".MAP" in network.log.doubts[0]


def test_a_starnet_traverse_and_a_file_of_levelling_alone(tmp_path):
    lines = "C 1 0 0 ! !", "TB N0-00-00E", "T 1 90-00-00 100", "T 2 90-00-00 50", "T 3 270-00-00 20", "TE 4"
    epoch = geodef.adjust(starnet(tmp_path, *lines))
    assert epoch.local[epoch.ids.index("4"), :2] == pytest.approx([120, 50], abs=1e-6)
    epoch = geodef.adjust(starnet(tmp_path, "C A 5 5 100 ! ! !", "L A-B 0.5 4000", "L A-B 0.505 1000"))
    assert epoch.local[1, 2] == pytest.approx(100.504)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("A A-B-C 45.1020", "no dashes"),
        ("D A-B", "cut short"),
        (".INCLUDE other.dat", "Put their lines"),
        ("M A-B 1-2-3 4", "garbled"),
    ],
)
def test_a_starnet_line_that_cannot_be_read_is_refused_at_its_place(line, words, tmp_path):
    with pytest.raises(geodef.InputError, match=rf"line 2 \(STAR\*NET\).*{words}"):
        starnet(tmp_path, ".2D", line)


class TestGeoid:
    """A simulated geoid that rises by 10 seconds to the north and falls by 5 to the east."""

    @staticmethod
    def undulation(longitude, latitude):
        north, east = (
            6.371e6 * np.radians(latitude - 47),
            6.371e6 * np.radians(longitude - 11) * math.cos(math.radians(47)),
        )
        return 48 + 10 * SECOND * north - 5 * SECOND * east

    @pytest.fixture
    def job(self, tmp_path):
        (folder := tmp_path / "a folder").mkdir()
        nodes = self.undulation(*np.meshgrid(10.9 + 0.01 * np.arange(21), 46.9 + 0.01 * np.arange(21)))
        (folder / "geoid.gtx").write_bytes(
            struct.pack(">4d2i", 46.9, 10.9, 0.01, 0.01, 21, 21) + nodes.astype(">f4").tobytes()
        )
        places = {"A": (11.0, 47.0, 900.0), "B": (11.0, 47.01, 1200.0), "C": (11.015, 47.0, 700.0)}
        to_metres = Transformer.from_crs(4979, 4978, always_xy=True).transform
        marks = {name: np.array(to_metres(*at[:2], at[2] + self.undulation(*at[:2]))) for name, at in places.items()}
        lines = ["type,from,to,value,sigma,dx,dy,dz"]
        for start, end in ("AB", "AC", "BC", "BA"):
            vector, (longitude, latitude, _) = marks[end] - marks[start], places[start]
            # The plumb line leans away from where the geoid is higher.
            leaning = Geod(ellps="WGS84").fwd(
                longitude, latitude, 180 - math.degrees(math.atan(0.5)), 6.378e6 * math.hypot(10, 5) * SECOND
            )
            across, along = np.radians(leaning[:2])
            plumb = np.array([math.cos(along) * math.cos(across), math.cos(along) * math.sin(across), math.sin(along)])
            lines.append(
                f"zenith,{start},{end},{math.acos(plumb @ vector / np.linalg.norm(vector)) * 200 / math.pi:.7f},0.1,,,"
            )
            lines += [
                f"dh,{start},{end},{places[end][2] - places[start][2]},0.5,,,",
                "baseline,{},{},,1,{},{},{}".format(start, end, *vector),
            ]
        (tmp_path / "2024-01-01.csv").write_text("\n".join(lines))
        (tmp_path / "points.csv").write_text(
            "id,lon,lat,up\n" + "\n".join("{},{},{},{}".format(name, *at) for name, at in places.items())
        )
        return tmp_path / "2024-01-01.csv", tmp_path / "points.csv", folder / "geoid.gtx"

    def test_it_makes_gnss_levelling_and_zenith_angles_agree(self, job, tmp_path):
        options = {"crs": "EPSG:4326", "reductions": geodef.Reductions(0.0)}
        without = geodef.adjust(geodef.read_network(*job[:2], **options))
        assert without.vtpv > 1000 and without.log.has("geoid_missing")
        geodef.write_epoch(
            geodef.adjust(geodef.read_network(*job[:2], geoid=job[2], **options)), tmp_path / "epoch.gpkg"
        )
        job[2].unlink()
        again = geodef.adjust(geodef.read_epoch(tmp_path / "epoch.gpkg").network)
        assert again.vtpv < 0.2 and not again.log.has("geoid_missing")

    def test_it_reduces_levelling_between_ellipsoidal_heights(self, job):
        network = geodef.read_network(*job[:2], geoid=job[2], crs="EPSG:4979", reductions=geodef.Reductions(0.0))
        epoch = geodef.adjust(network)
        assert epoch.local[1, 2] - epoch.local[0, 2] == pytest.approx(300 + self.undulation(11, 47.01) - 48, abs=3e-4)

    def test_a_site_and_processing_take_it(self, job, tmp_path):
        site = geodef.create_site(
            tmp_path / "site.gpkg", job[1], crs="EPSG:4326", geoid=job[2], reductions=geodef.Reductions(0.0)
        )
        results = run("adjust", OBSERVATIONS=job[0], POINTS=job[1], CRS="EPSG:4326", GEOID=job[2], REFRACTION=0)
        job[2].unlink()
        site.add(job[0])
        assert results["VTPV"] < 0.2 and any("geoid.gtx" in one.text for one in site.update().findings)

    def test_a_grid_that_is_none_or_lies_elsewhere_is_refused(self, job):
        with pytest.raises(geodef.InputError, match="no geoid grid"):
            geodef.read_network(*job[:2], crs="EPSG:4326", geoid=job[1])
        job[1].write_text(job[1].read_text().replace(",47.0", ",48.0"))
        with pytest.raises(geodef.InputError, match="does not cover"):
            geodef.read_network(*job[:2], crs="EPSG:4326", geoid=job[2])


@pytest.mark.usefixtures("data")
class TestAgainstDynAdjust:
    folder = DATA / "more_formats"

    def expected(self, name):
        """By station: its height above the geoid and above the ellipsoid, and X, Y and Z."""
        lines = (self.folder / name).read_text().partition("Adjusted Coordinates")[2].split("\n")[5:]
        return {line[:20].strip(): np.array(line[20:].split()[3:8], float) for line in lines if line.strip()}

    def gaps(self, epoch, expected):
        angles = epoch.frame.angles(epoch.local)
        heights = epoch.local[:, 2] + epoch.frame.above_ellipsoid(angles)
        to_metres = Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform
        ours = np.column_stack(to_metres(*angles.T, heights, radians=True))
        return np.linalg.norm(ours - [expected[name][2:] for name in epoch.ids], axis=1)

    def test_the_gnss_network(self):
        """DynAdjust rounded its baselines to 0.1 mm after it had changed their frame."""
        epoch = geodef.adjust(
            geodef.read_network(self.folder / "gnss-networkmsr.xml", self.folder / "gnss-networkstn.xml")
        )
        assert (len(epoch.ids), epoch.dof) == (43, 288) and epoch.vtpv == pytest.approx(336.64, rel=0.005)
        assert self.gaps(epoch, self.expected("gnss.simult.adj.expected")).max() < 0.001

    def test_the_urban_network_with_dynadjusts_own_corrections(self):
        """Its result has the deflections in the zenith angles with the wrong sign, and its own geoid heights."""
        grid, expected = self.folder / "urban-network-geoid.gsb", self.expected("urban.phased.adj.expected")
        network = geodef.read_network(self.folder / "urban-network.msr", geoid=grid, reductions=geodef.Reductions(0.0))
        points, observations, frame = network.points, network.observations, network.frame
        assert (len(observations), geodef.adjust(network).dof) == (1182, 742)
        theirs = np.array([expected[name][1] - expected[name][0] for name in points.ids])
        lifts, values = (
            np.append(theirs - frame.above_ellipsoid(frame.angles(points.coordinates)), 0),
            observations.value.copy(),
        )
        labels = np.array([network.label(row).split()[0] for row in range(len(values))])
        in_height = (labels == "dh") | ((labels == "position") & (observations.axis == 2))
        values[in_height] += (lifts[observations.target] - lifts[observations.origin])[in_height]
        listed = re.findall(
            r"^([VZ]) .* (\S+) +\*? *$",
            (self.folder / "urban.phased.adj.expected").read_text().replace("*", " "),
            re.MULTILINE,
        )
        values[labels == "zenith"] -= [
            SECOND * float(seconds) * (2 if letter == "V" else 0) for letter, seconds in listed
        ]
        network = replace(network, observations=replace(observations, value=values))
        epoch = geodef.adjust(network.placed_at(points.coordinates + np.outer(lifts[:-1], [0, 0, 1])))
        assert epoch.vtpv == pytest.approx(627.05, rel=0.002) and self.gaps(epoch, expected).max() < 0.001
