"""The client's report as HTML and as a workbook."""

import re
import sqlite3
from contextlib import closing
from html.parser import HTMLParser

import openpyxl
import pytest

import geodef

from sites import LIMITS, POINTS, Job, date, levelling

ID, GROUP = "<i>M1'); DROP TABLE site_points;--", "=HYPERLINK(A1)<b>"
ACTION, REASON = "=1+1 <script>alert(1)</script> {id} $x$ [% 1+1 %]", "@SUM(A1) '); --<img src=x>"


class Page(HTMLParser):
    def __init__(self, state, folder):
        super().__init__()
        self.tags, self.parts = [], []
        geodef.write_report(state, folder / "report.html")
        self.html = (folder / "report.html").read_text("utf-8")
        self.feed(self.html)
        self.text = " ".join(" ".join(self.parts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.parts.append(data)


def sheets(state, folder):
    geodef.write_workbook(state, folder / "tables.xlsx")
    return openpyxl.load_workbook(folder / "tables.xlsx")


def test_the_parts_stand_in_their_order_and_the_workbook_has_the_same_numbers(tmp_path):
    logo = tmp_path / "logo.svg"
    logo.write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    job = Job(tmp_path, name="The house", title_block="A firm\nA client", logo=logo)
    job.add(0), job.month(1, M1=7, M2=12)
    state = job.month(2, M1=22, M2=12)
    page = Page(state, tmp_path)
    parts = ["The house", "A client", "Red: M1. Amber: M2.", "What is new", "M1 is red", "Stop the works."]
    parts += [
        "Alerts that still stand",
        "M2 is amber",
        "Call the owner.",
        "Map",
        "Each point",
        "through time",
        "For the surveyor",
    ]
    assert re.search(".*".join(map(re.escape, parts)), page.text)
    assert 'src="data:image/svg+xml;base64,' in page.html and not re.search(r'(src|href)="(?!data:|#)', page.html)
    book = sheets(state, tmp_path)
    row = next(row for row in book["Each point"].iter_rows(values_only=True) if row[0] == "M1")
    assert (row[2], row[4]) == pytest.approx((-22, -15), abs=0.7) and row[6:8] == ("10/20", "red")
    assert -25 < row[5] < -10 and book["Each point"]["F1"].value == "Speed: mm/month"
    printed = re.search(r"M1 – (\S+) – (\S+) (\S+) 10/20 red", page.text.replace("−", "-"))
    assert list(map(float, printed.groups())) == pytest.approx([row[2], row[4], row[5]], abs=0.06)
    assert book["All readings"].max_row == 1 + 3 * 8


def test_the_zero_alone_gives_a_report(tmp_path):
    state = Job(tmp_path).month(0)
    assert "This is the zero survey" in Page(state, tmp_path).text
    assert sheets(state, tmp_path)["Each point"].max_row == 1 + 1 * 8


def test_ids_reasons_and_actions_stay_text(tmp_path):
    points, limits = POINTS.replace("M1", ID).replace("house", GROUP), LIMITS.replace("house", GROUP)
    job = Job(tmp_path, limits.replace("Stop the works.", ACTION), points, name="</title><b>", title_block="<u>")
    for month, sunk in enumerate((0, 25)):
        job.site.add(job.write(f"{date(month)} 'a'.csv", levelling(month, M1=sunk).replace("M1", ID)))
    job.site.decide("acknowledge", ID, REASON)
    state = job.site.update(date(1))
    page = Page(state, tmp_path)
    assert all(text in page.text for text in (ID, GROUP, ACTION, REASON))
    assert not {"script", "img", "i", "u"} & set(page.tags)
    cells = [cell for sheet in sheets(state, tmp_path) for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value is not None} == {"s", "n"}
    assert {ID, REASON} <= {cell.value for cell in cells} and any(str(cell.value).startswith(GROUP) for cell in cells)
    with closing(sqlite3.connect(job.path)) as database:
        assert database.execute("SELECT id, action FROM site_status WHERE colour = 'red'").fetchall() == [(ID, ACTION)]
        assert database.execute("SELECT count(*) FROM site_points").fetchone() == (8,)
