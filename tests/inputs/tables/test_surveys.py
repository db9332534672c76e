"""A table of counts is read as the same survey however it is laid out, or else refused."""

import numpy as np
import pytest

from rpa_report.errors import InputError
from tests.species_files import load
from tests.surveys import AREAS, AT_SITES, BY_SITE, CHUB, SERIES, TOTALS, YEARS, counts, csv

SITES = {"site": "site", "effort": "area_m2"}


def read(folder, table, **keys):
    (folder / "counts.csv").write_text(table, encoding="utf-8")
    return load(folder, CHUB, counts(**keys)).study.populations[""].survey


def rows(survey):
    return sorted(zip(survey.site, survey.year, survey.count, survey.effort, strict=True))


@pytest.mark.parametrize(
    "table",
    [
        csv(**{"Année": YEARS, "Effectif": TOTALS}).replace(",", ";").replace(".", ","),
        csv(year=[f"{year}-06-30" for year in YEARS[::-1]], count=TOTALS[::-1]),
        csv(year=[f"30 juin {year}" for year in YEARS], count=TOTALS),
        csv(year=[f"06/30/{year}" for year in YEARS], count=TOTALS),
        csv("2025,", "2026,NA", "2027,-99", f"Total,{TOTALS.sum()}", year=YEARS, count=TOTALS),
        csv(**{str(year): [total] for year, total in zip(YEARS, TOTALS, strict=True)}),
    ],
)
def test_ways_of_writing_a_series(tmp_path, table):
    assert rows(read(tmp_path, table)) == rows(read(tmp_path, SERIES))


@pytest.mark.parametrize("foot", ["Total", ""])
def test_a_column_for_each_year_with_its_totals(tmp_path, foot):
    years = {f"X{year}": column for year, column in zip(YEARS, AT_SITES.T, strict=True)}
    sums = ",".join([foot, "", *map(str, AT_SITES.sum(axis=0)), ""])
    table = csv(sums, site=list("ABCD"), area_m2=AREAS, **years, total=AT_SITES.sum(axis=1))
    assert rows(read(tmp_path, table, **SITES)) == rows(read(tmp_path, csv(**BY_SITE), **SITES))


def test_surveys_in_columns_or_in_rows(tmp_path):
    late = np.where(YEARS > 2015, (3 * TOTALS).astype(str), "")
    wide = read(tmp_path, csv(year=YEARS, net=TOTALS, air=late), count=["net", "air"])
    table = csv(year=[*YEARS] * 2, by=["net"] * 20 + ["air"] * 20, count=[*TOTALS, *late])
    long = read(tmp_path, table, survey="by", total=True, scale="Net")
    with pytest.raises(InputError, match="which survey gives the abundance"):
        read(tmp_path, table, survey="by", total=True)
    assert (rows(long), long.names) == (rows(wide), ("net", "air"))
    assert len(wide.year) == 29 and wide.is_series


@pytest.mark.parametrize(
    ("column", "keys"),
    [(TOTALS / 5, {"se": "error"}), ("20%", {"cv": "error"}), ("", {"cv": 0.2})],
)
def test_known_errors(tmp_path, column, keys):
    survey = read(tmp_path, csv(year=YEARS, count=TOTALS, error=column), **keys)
    assert survey.variance == pytest.approx(np.log(1.04))


@pytest.mark.parametrize("heading", ["spawners per year", "Nombre estimé par CMR", "N(t)"])
def test_a_total_may_have_any_ordinary_heading(tmp_path, heading):
    assert read(tmp_path, SERIES.replace("count", heading), count=heading, total=True).is_series


def test_a_window_and_a_filter(tmp_path):
    survey = read(tmp_path, csv(**BY_SITE), where={"site": "B"}, years=[2010, 2019])
    assert survey.count.tolist() == AT_SITES[1, 5:15].tolist()


@pytest.mark.parametrize(
    ("effort", "keys", "units"),
    [
        ("area_m2", {"habitat": "2 ha"}, 20_000),
        ("Area (ha)", {"habitat": "0,5 km²"}, 50),
        ("length_km", {"habitat": "800 m"}, 0.8),
        ("quadrats", {"habitat": "300 m2", "per": "0.25 m2"}, 1200),
    ],
)
def test_the_habitat_in_units_of_effort(tmp_path, effort, keys, units):
    table = csv(year=YEARS, count=TOTALS, **{effort: 3})
    assert read(tmp_path, table, effort=effort, **keys).units_of_habitat == pytest.approx(units)


@pytest.mark.parametrize(
    ("table", "keys", "code"),
    [
        (csv(**BY_SITE), {"site": "site"}, "counts_effort_unused"),
        (csv(**BY_SITE | {"count": AT_SITES.ravel() + 1}), SITES, "counts_without_zeros"),
        (SERIES + "2025,\n", {}, "read_unsurveyed"),
        (SERIES + "2025,0\n", {}, "counts_odd_zero"),
        (csv("2024,A,50,9", **BY_SITE), {"site": "site", "total": True}, "counts_repeated"),
    ],
)
def test_what_may_bias_the_trend_is_said(tmp_path, table, keys, code):
    assert [notice.code for notice in read(tmp_path, table, **keys).notices] == [code]


@pytest.mark.parametrize(
    ("table", "keys", "said"),
    [
        (csv(**BY_SITE), {}, "2005 has several rows .lines 2, 22, 42, 62(.|\n)*site: site"),
        (csv(year=YEARS, count=TOTALS, site=YEARS > 2012), {}, "several places"),
        (SERIES + "2204,5\n", {}, "22(.|\n)*too far from the others"),
        (SERIES + ",5\n", {}, "a count has no year"),
        (SERIES + "2025.5,5\n", {}, "not a whole year"),
        (SERIES + "2025,-1\n", {}, "negative"),
        (SERIES, {"count": "adults"}, "no column 'adults'"),
        (SERIES, {"years": [1990, 1995]}, "run from 2005 to 2024"),
        (
            csv(
                *(f"{y},Ensemble,450,{n}" for y, n in zip(YEARS, AT_SITES.sum(0), strict=True)),
                **BY_SITE,
            ),
            SITES,
            "sums of the others",
        ),
        (
            SERIES.replace("count", "count (x1000)"),
            {"count": "count (x1000)", "total": True},
            "single fish",
        ),
        (csv(year=YEARS, cpue=TOTALS, nets=3), {"count": "cpue", "effort": "nets"}, "divided by"),
        ("2020,2021,2022,2023*\n5,6,7,8\n", {}, "not a year alone"),
        (SERIES, {"cv": 20}, "not a CV"),
        (SERIES, {"habitat": 12}, "has no unit"),
        (SERIES, {"habitat": "12 ha"}, "per: m2"),
        (csv("2025,A,0,4", **BY_SITE), SITES, "has no effort"),
        (csv("2025,,50,4", **BY_SITE), SITES, "has no label"),
        (csv(**BY_SITE), SITES | {"total": True}, "a trend and no abundance"),
        (csv(**BY_SITE), SITES | {"habitat": "8 km"}, "the other a length"),
        (csv(**BY_SITE), SITES | {"habitat": "1 ha", "per": "ha"}, "headed 'area_m2'"),
    ],
)
def test_refusals(tmp_path, table, keys, said):
    with pytest.raises(InputError, match=said):
        read(tmp_path, table, **keys)
