"""An exponential rate is failures over time at risk; other sources are named."""
import math
import os
import pickle
from pathlib import Path

import lifetest
import numpy as np
import pandas as pd
import pytest
from scipy import stats

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def rate(fit):
    return fit.parameters.loc["rate", "estimate"]


def test_an_accelerated_test_matches_survreg():
    motors = pd.read_csv(EXAMPLES / "motors.csv")
    fit = lifetest.fit(motors, model="weibull", effect="life ~ arrhenius(celsius)", use={"celsius": 130})
    assert fit.log_likelihood == pytest.approx(-146.2543, abs=1e-4)
    assert math.sqrt(fit.covariance.loc["life.celsius", "life.celsius"]) == pytest.approx(0.059998, abs=1e-6)
    assert fit.estimate("b10").loc["b10", "estimate"] == pytest.approx(22796.95, rel=1e-6)


@pytest.mark.parametrize("data, options", [
    ([2, 4, 6], {"status": [1, 1, 0]}),
    (np.float32([2, 4, 6]), {"censored": np.array([False, False, True])}),
    (pd.Series(["2", "4", "6+"], index=[7, 3, 5]), {}),
    ({"wear": [2, 4, 6], "gone": ["failed", "failed", "running"]}, {"column": {"time": "wear"}, "status": "gone"}),
    (pd.DataFrame({"time": pd.array([2, 4, 6], dtype="Int64"), "status": pd.array([True, True, False])}), {}),
    (np.array([(2, 1), (4, 1), (6, 0)], dtype=[("time", int), ("status", int)]), {}),
    ({"lower": [2, 4, 6], "upper": [2, 4, math.inf]}, {}),
    ({"lower": [2, 4, 6], "upper": [2, 4, None]}, {}),
    ([3, 2], {"status": [1, 0], "weight": [2, 3]}),
    ([2, 4], {"scheme": "type-1(n=3, T=6)"}),
    ({"start date": pd.to_datetime(["2024-01-01"] * 3),
      "failure date": pd.to_datetime(["2024-01-03", "2024-01-05", None])}, {"as_of": pd.Timestamp("2024-01-07")}),
])
def test_one_sample_in_many_forms(data, options):
    assert rate(lifetest.fit(data, "exponential", **options)) == pytest.approx(2 / 12)


def test_names_and_labels_stay_text():
    frame = pd.DataFrame({"time": [1, 3, 4, 12], 2024: pd.Categorical(["007", "007", "NA", "NA"], ["NA", "007"])})
    fit = lifetest.fit(frame, "exponential", effect='life ~ "2024"')
    assert fit.parameters.loc["life.2024.007", "estimate"] == pytest.approx(math.log(2 / 8))


@pytest.mark.parametrize("size", [3, 5000])
def test_numbers_cross_without_losing_a_digit(size):
    times = np.random.default_rng(1).exponential(size=size) * 10.0 ** np.linspace(-200, 200, size)
    back = lifetest.run("censor", times, scheme=f"complete(n={size})", seed=1).frame("observations")
    assert back["time"].tolist() == sorted(times)


def test_an_open_end_is_infinite_and_a_missing_estimate_is_nan():
    with pytest.warns(lifetest.LifetestWarning, match="^no-failures") as caught:
        fit = lifetest.fit([5.0], "weibull(shape=2)", status=[0], bound="lower")
    assert caught[0].filename == __file__
    assert math.isnan(fit.parameters.loc["scale", "estimate"])
    assert fit.parameters.loc["scale", "upper"] == math.inf


def test_bad_input_and_no_result_are_errors():
    with pytest.raises(ValueError, match="row 2"):
        lifetest.fit([1, math.nan, 3], "weibull")
    with pytest.raises(lifetest.InputError, match=r"did you mean `method`"):
        lifetest.fit([1, 2, 3], "weibull", metod="ml")
    with pytest.raises(lifetest.NoResultError) as caught:
        lifetest.fit([1, 2, 3, 5], "cumhazard: a*b*x")
    assert pickle.loads(pickle.dumps(caught.value)).codes == ("not-identifiable",)


def test_draws_follow_the_conjugate_posterior():
    fit = lifetest.fit([2, 4, 6], "exponential", method="metropolis(draws=8000)", prior={"rate": "gamma(2, 3)"})
    assert fit.posterior["rate"].shape == (4, 2000)
    assert fit.draws["rate"].mean() == pytest.approx(5 / 15, rel=0.03)


def test_a_result_shows_itself_after_its_engine_is_gone(tmp_path):
    times = np.array([2.0, 4, 6])
    fit = pickle.loads(pickle.dumps(lifetest.fit(times, "exponential")))
    times[0] = 100
    lifetest.shutdown()
    assert "0.2500" in fit.summary()
    assert "<table" in fit._repr_html_()
    assert fit.plot("hazard")._repr_svg_().startswith("<svg")
    fit.save(tmp_path / "fit.tex")
    assert "tabular" in (tmp_path / "fit.tex").read_text()


def test_the_other_commands():
    sample = lifetest.sample("exponential", "type-2(n=12, m=9)", {"rate": 2}, seed=1)
    assert sample["count"].sum() == 12
    assert set(lifetest.compare(sample, ["weibull", "gamma"], replicates=0).table["model"]) == {"weibull", "gamma"}
    assert len(lifetest.fit(sample, "exponential").predict(predictor="calibrated(300)").table) == 3
    assert lifetest.demonstrate(0.9, 0.9).units == 22
    with pytest.warns(lifetest.LifetestWarning, match="pilot-values"):
        plan = lifetest.plan("exponential", pilot=pd.DataFrame({"time": [2, 4, 6]}), scheme="type-2(n=20, m=16)")
    assert plan.table.loc["rate", "standardError"] == pytest.approx(0.25 / 4)
    groups = lifetest.fit_by({"time": [1, 3, 5], "lot": ["a", "a", "b"]}, "exponential", "lot")
    assert groups.table["estimate"].to_dict() == pytest.approx({("a", "rate"): 0.5, ("b", "rate"): 0.2})


def test_a_study_reports_progress_and_has_the_exact_mean():
    heard = []
    design = {"model": "exponential", "truth": {"rate": 1}, "schemes": "type-2(n=20, m=11)", "replications": 2000}
    row = lifetest.study(design, progress=lambda *counts: heard.append(counts)).table.iloc[0]
    assert heard[-1] == (2000, 2000)
    assert row["mean"] == pytest.approx(11 / 10, abs=4 * row["mcse.mean"])


@pytest.mark.skipif("LIFETEST_TEST_PLUGINS" not in os.environ, reason="clients/check builds the plugin")
def test_a_plugin_is_loaded_only_where_it_is_named():
    fit = lifetest.fit([2, 4, 6], "talkative", plugins=os.environ["LIFETEST_TEST_PLUGINS"])
    assert rate(fit) == pytest.approx(0.25)
    with pytest.raises(lifetest.InputError, match="Unknown model"):
        lifetest.fit([2, 4, 6], "talkative")


def test_a_distribution_matches_scipy():
    ours, theirs = lifetest.dist("gamma", {"shape": 2.5, "rate": 0.5}), stats.gamma(2.5, scale=2)
    times = np.array([[-1, 0.5, 9], [np.nan, 300, -np.inf]])
    shares = [0, 1e-30, 0.3, 1, 2]
    for name, points in [*((name, times) for name in "pdf logpdf cdf logcdf sf logsf".split()),
                         ("ppf", shares), ("isf", shares), ("moment", 3), ("interval", 0.9), ("stats", "mvsk")]:
        found, expected = (getattr(law, name)(points) for law in (ours, theirs))
        np.testing.assert_allclose(found, expected, 1e-8, 1e-60, err_msg=name)
    for name in "mean median var std entropy support".split():
        assert getattr(ours, name)() == pytest.approx(getattr(theirs, name)())
    assert stats.kstest(ours.rvs(2000, random_state=1), theirs.cdf).pvalue > 0.01
    assert ours.pdf([]).shape == (0,)


def test_an_error_names_keywords_and_its_place():
    with pytest.raises(lifetest.InputError, match="`failure_code=2`") as coded:
        lifetest.fit([3, 5, 8], "weibull", status=[1, 2, 2])
    assert [{"name": "failure-code", "values": ["2"]}] in coded.value.options
    with pytest.raises(lifetest.InputError, match="row 2") as missing:
        lifetest.fit([3, float("nan"), 8], "weibull")
    assert missing.value.place == {"source": "data", "row": 2, "column": "time"}


def test_help_lists_the_keywords():
    assert "`date_order`" in lifetest.run("fit", help=True).summary()


def test_a_fits_choice_of_plots_is_not_its_predictions():
    fit = lifetest.fit([3, 5, 8], "exponential", plot="survival(x=[0, 50])")
    assert [figure.name for figure in fit.plots()] == ["01-survival"]
    assert "predictions" in fit.predict("order(n=2)").plots()[0].name
