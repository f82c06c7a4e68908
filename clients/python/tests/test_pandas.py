"""pandas' and NumPy's conventions. An exponential rate is failures over time at risk; other sources are named."""
import datetime
import math
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import lifetest
import numpy as np
import pandas as pd
import pytest

MOTORS = pd.read_csv(Path(__file__).resolve().parents[3] / "examples" / "motors.csv")
# survreg(Surv(time, status) ~ celsius) on the motors gives this slope, and this scale at 160.
SLOPE, SCALE = -0.045307053, 8685.3313
TIMES = pd.Series([2, 4, 6], index=list("abc"))
FAILED = pd.Series([0, 1, 1, 1], index=list("cbaz"))


def estimate(fit, name):
    return fit.table.loc[name, "estimate"]


@pytest.mark.parametrize("data, options", [
    (TIMES, {"status": FAILED}),
    (TIMES.to_frame("time"), {"status": FAILED}),
    ({"time": TIMES, "status": FAILED[:3]}, {}),
    ([6, 4, 2], {"status": FAILED[:3]}),
])
def test_series_are_paired_by_index(data, options):
    count = pd.Series({"b": 1, "c": 3, "a": 1})
    assert estimate(lifetest.fit(data, "exponential", count=count, **options), "rate") == pytest.approx(2 / 24)


@pytest.mark.parametrize("labels", ["abx", "aabc"])
def test_series_that_do_not_pair_are_refused(labels):
    with pytest.raises(lifetest.InputError, match="paired by their index"):
        lifetest.fit(TIMES, "exponential", status=pd.Series(1, index=list(labels)))


@pytest.mark.parametrize("times", [
    [Decimal("1.5"), 4.5], [Fraction(3, 2), Decimal("4.5")], pd.to_timedelta([36, 108], "h"),
    [datetime.timedelta(hours=36), pd.Timedelta(hours=108)], np.array([36, 108], dtype="m8[h]"),
])
def test_decimals_are_numbers_and_durations_days(times):
    assert estimate(lifetest.fit(times, "exponential"), "rate") == pytest.approx(1 / 3)
    law = lifetest.dist("exponential", {"rate": Decimal("0.5")})
    assert law.sf(times) == pytest.approx(np.exp([-0.75, -2.25]))


@pytest.mark.parametrize("form", [
    lambda dates: dates, lambda dates: dates.dt.date, lambda dates: dates.dt.to_period("D"),
    lambda dates: dates.dt.tz_localize("Asia/Tokyo"),
])
def test_dates_are_numbers(form):
    made = form(pd.Timestamp("2024-01-01") + pd.to_timedelta(MOTORS.celsius - 150, "D"))
    data = MOTORS[["time", "status"]].assign(made=made)
    fit = lifetest.fit(data, "weibull", effect="life ~ made")
    assert estimate(fit, "life.made") == pytest.approx(SLOPE, rel=1e-5)
    asked = f"quantile({1 - math.exp(-1)}, at(made=2024-01-11))"
    assert fit.estimate(asked).loc[asked, "estimate"] == pytest.approx(SCALE, rel=1e-5)
    for use in ({"made": datetime.date(2024, 1, 11)}, "made=2024-01-11"):
        at_use = lifetest.fit(data, "weibull", effect="life ~ made", use=use)
        assert estimate(at_use, "scale") == pytest.approx(SCALE, rel=1e-5)


def test_a_date_in_a_factor_is_a_label():
    data = {"time": [1, 3, 4, 12], "made": pd.to_datetime(["2024-01-01"] * 2 + ["2024-03-01"] * 2)}
    fit = lifetest.fit(data, "exponential", effect="life ~ factor(made)")
    assert estimate(fit, "life.made.2024-03-01") == pytest.approx(math.log(4))


def test_a_series_gives_parameters():
    fit = lifetest.fit([2, 4], "exponential")
    assert lifetest.dist("exponential", fit.parameters["estimate"]).mean() == pytest.approx(3)


def test_draws_follow_numpys_seed():
    def draws():
        np.random.seed(1)
        return (
            list(lifetest.dist("exponential(rate=1)").rvs(3)),
            list(lifetest.sample("exponential(rate=1)", "complete(n=3)")["time"]),
            lifetest.run("censor", [1, 2, 3], scheme="type-2(n=3, m=2)").seed,
        )
    first = draws()
    assert first == draws()
    assert first[0] == pytest.approx(-np.log1p(-np.random.RandomState(1).random(3)))


def test_arviz_takes_the_draws_of_a_conjugate_posterior():
    arviz = pytest.importorskip("arviz", "1")
    fit = lifetest.fit([2, 4, 6], "exponential", method="metropolis(draws=8000)", prior={"rate": "gamma(2, 3)"})
    assert float(arviz.from_dict({"posterior": fit.posterior}).posterior["rate"].mean()) == pytest.approx(1 / 3, 0.03)
