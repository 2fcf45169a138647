import numpy as np
import pytest
from test_tables import survives

import geodef

from surveys import reading

POINTS = {"A": (0, 0), "B": (100, 10), "C": (40, 80)}
SIGNS = {"e": (0, 1), "w": (0, -1), "n": (1, 1), "s": (1, -1)}


def document(order="ne", sense="left-handed", head="", angle=lambda gon: f"{gon:.8f}"):
    def coordinates(name):
        return " ".join(f'{letter}="{POINTS[name][SIGNS[way][0]] * SIGNS[way][1]}"' for letter, way in zip("xy", order))

    def direction(start, end):
        value = reading("direction", [*np.subtract(POINTS[end], POINTS[start]), 0]) * (
            1 if sense == "left-handed" else -1
        )
        return f'<direction to="{end}" val="{angle(value % 400)}"/>'

    return f"""{head}<gama-local><network axes-xy="{order}" angles="{sense}">
<points-observations direction-stdev="10" distance-stdev="2 3">
<point id="A" {coordinates("A")} fix="xy"/><point id="B" {coordinates("B")} fix="xy"/><point id="C" adj="xy"/>
<obs from="A">{direction("A", "B")}{direction("A", "C")}<distance to="C" val="{8000**0.5}"/></obs>
<obs from="B">{direction("B", "A")}{direction("B", "C")}</obs>
</points-observations></network></gama-local>"""


def read(tmp_path, text, **options):
    (tmp_path / "net.gkf").write_text(text)
    return geodef.read_network(tmp_path / "net.gkf", **options)


@pytest.mark.parametrize("sense", ["left-handed", "right-handed"])
@pytest.mark.parametrize("order", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
def test_all_axis_orders_and_both_senses(tmp_path, order, sense):
    np.testing.assert_allclose(
        geodef.adjust(read(tmp_path, document(order, sense))).coordinates[2, :2], [40, 80], atol=1e-6
    )


def test_default_sigmas_and_sexagesimal_angles(tmp_path):
    survey = read(
        tmp_path, document(angle=lambda gon: "{:.0f}-{:.0f}-{:.5f}".format(*divmod(gon * 54 // 1, 60), gon * 3240 % 60))
    )
    assert survey.observations.sigma[1:3] == pytest.approx([np.radians(10 / 3600), (2 + 3 * 0.0894427) / 1000])
    np.testing.assert_allclose(geodef.adjust(survey).coordinates[2, :2], [40, 80], atol=1e-6)


def test_an_old_doctype_is_never_fetched(tmp_path):
    (tmp_path / "gama.dtd").write_text("this would not parse")
    assert read(
        tmp_path, document(head=f'<?xml version="1.0" ?>\n<!DOCTYPE gama-local SYSTEM "{tmp_path}/gama.dtd">')
    ).points.ids == tuple("ABC")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (document(head='<!DOCTYPE gama-local [<!ENTITY name "C">]>'), "entities are not accepted"),
        ("<gama-local>" * 100, "nested more than 32"),
        (document()[:-20], "not well-formed"),
        (document().replace('distance to="C"', 'distance stdev="0" to="C"'), "line 4: sigma is 0"),
        (document().replace("<distance", "<distanse"), "line 4: <distanse> does not belong"),
        (
            document().replace("</obs>", '<cov-mat dim="3" band="1">1 2 1 0 1</cov-mat></obs>', 1),
            "line 4: .*correlation of 2",
        ),
        ("<kml/>", "not gama-local input"),
    ],
)
def test_bad_documents(tmp_path, text, words):
    with pytest.raises(geodef.InputError, match=f"net.gkf.*{words}"):
        read(tmp_path, text)


def test_damaged_documents_only_raise_input_errors(tmp_path):
    text = document().replace("</obs>", '<cov-mat dim="3" band="1">90 20 100 0 4</cov-mat></obs>', 1)
    assert (
        survives(text.encode(), tmp_path / "net.gkf", lambda path: geodef.adjust(geodef.read_network(path)), 600) > 100
    )
