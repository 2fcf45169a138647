"""The quick way through a plain table must give what the careful way gives."""

import numpy as np
import pandas
import pytest

import geodef
from geodef.geodef_qgis.formats import text
from geodef.geodef_qgis.formats.tables.files import delimited, grid
from geodef.geodef_qgis.formats.tables.files.delimited import read_table
from geodef.geodef_qgis.report.layers import series

from scenarios import write_daily_series

pytestmark = pytest.mark.files


@pytest.fixture
def daily(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "_PIECE", 200)
    monkeypatch.setattr(delimited, "_LARGE", 1000)
    write_daily_series(tmp_path / "daily.csv", 5, 8)
    return tmp_path / "daily.csv"


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"sep": ";", "decimal": ","},
        {"sep": "\t"},
        {"quoting": 1},
        {"float_format": "%12.4f"},
        {"float_format": "%.11e"},
    ],
)
@pytest.mark.parametrize("order", [["date", "id"], ["id", "date"]])
def test_a_series_is_read_as_pandas_reads_it(daily, options, order):
    frame = pandas.read_csv(daily).sort_values(order).drop(index=[7, 21])
    frame.to_csv(daily, index=False, **options)
    assert isinstance(read_table(daily, ()).rows, grid.Grid) == ("quoting" not in options)
    epochs = geodef.read_series(daily)
    assert len(epochs) == frame.date.nunique()
    for epoch, (date, rows) in zip(epochs, frame.groupby("date")):
        assert epoch.date.startswith(date) and epoch.ids == tuple(rows.id)
        np.testing.assert_allclose(epoch.coordinates, rows[["east", "north", "up"]], atol=1e-6, rtol=0)
        np.testing.assert_allclose(1000 * epoch.sigmas, rows[["sigma_east", "sigma_north", "sigma_up"]])


@pytest.mark.parametrize(
    ("column", "cell", "words"),
    [
        (2, "1.2.3", "not a usable number"),
        (3, "inf", "not a usable number"),
        (5, "0", "variance"),
        (1, "", "empty"),
        (7, "1,1", "9 cells"),
    ],
)
def test_a_bad_cell_is_named_at_its_row(daily, column, cell, words):
    lines = [line.split(",") for line in daily.read_text().splitlines()]
    lines[33][column] = cell
    daily.write_text("\n".join(map(",".join, lines)))
    with pytest.raises(geodef.InputError, match=f"row 34: .*{words}"):
        geodef.read_series(daily)


def test_a_short_row_and_a_long_one_do_not_cancel(daily):
    lines = daily.read_text().splitlines()
    lines[3], lines[4] = lines[3].rpartition(",")[0], lines[4] + ",1"
    daily.write_text("\n".join(lines))
    with pytest.raises(geodef.InputError, match="row 5"):
        geodef.read_series(daily)


def test_changes_pass_over_gaps(daily):
    frame = pandas.read_csv(daily).drop(index=[2, 17])
    frame.to_csv(daily, index=False)
    track, own = geodef.series(geodef.read_series(daily), noise="stated").tracks["P2"], frame[frame.id == "P2"]
    assert track.epochs == [1, 2, 4, 5, 6, 7]
    np.testing.assert_allclose(track.since_first.values[track.epochs, 2], own.up - own.up.iloc[0], atol=1e-9)
    np.testing.assert_allclose(track.since_previous.values[track.epochs, 2], own.up.diff(), atol=1e-9)
    np.testing.assert_allclose(track.since_previous.covariances[4, 2, 2], 2e-6 * own.sigma_up.iloc[0] ** 2)


def test_a_very_long_series_shows_some_epochs_and_says_so(daily, monkeypatch):
    monkeypatch.setattr(series, "_WHOLE_UP_TO", 30)
    monkeypatch.setattr(series, "_THINNED_TO", 15)
    layers = geodef.to_geodataframes(geodef.series(geodef.read_series(daily)))
    rows = layers["SERIES"].query("id == 'P0'")
    assert list(rows.epoch) == [1, 2, 5, 8] and list(rows.end_date[:-1]) == list(rows.start_date[1:])
    assert "epochs_thinned" in set(layers["FINDINGS"].code)


def test_a_series_in_a_crs_equals_its_epochs_read_alone(daily):
    frame = pandas.read_csv(daily).drop(index=[7, 21])
    frame[["east", "north"]] += [500000, 5400000]
    together = geodef.read_series(frame, crs="EPSG:25832")
    alone = [geodef.epoch_from_points(rows.drop(columns="date"), crs="EPSG:25832") for _, rows in frame.groupby("date")]
    assert len({epoch.frame for epoch in together}) == 1 < len({epoch.frame for epoch in alone})
    for ours, theirs in zip(
        *(geodef.series(epochs, frame.date.unique().tolist()).tracks.values() for epochs in (together, alone))
    ):
        np.testing.assert_allclose(ours.since_first.values, theirs.since_first.values, atol=1e-7)


@pytest.mark.parametrize("change", ["nothing", "sigma", "id", "gap", "swap"])
def test_an_epoch_is_read_like_the_one_before_only_if_it_is_like_it(daily, change):
    frame = pandas.read_csv(daily)
    row = frame.index[frame.date == frame.date.unique()[4]][2]
    if change == "swap":
        frame.loc[row, ["east", "north"]] = frame.loc[row, ["north", "east"]].to_numpy()
    elif change != "nothing":
        column, value = {"sigma": ("sigma_up", 3.0), "id": ("id", "Pé"), "gap": ("up", np.nan)}[change]
        frame.loc[row, column] = value
    frame.to_csv(daily, index=False)
    frame.attrs["name"] = daily.name
    quick, plain = geodef.read_series(daily), geodef.read_series(frame)
    assert quick[1].kept is quick[0].kept and (quick[4].kept is quick[3].kept) == (change == "nothing")
    for one, other in zip(quick, plain):
        assert (one.ids, one.name, one.date, one.findings) == (other.ids, other.name, other.date, other.findings)
        np.testing.assert_array_equal([one.local, one.sigmas], [other.local, other.sigmas])
