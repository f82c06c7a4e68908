package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.assessment.curves.SampleCurves;
import io.lifetest.assessment.curves.UnitsOnTest;
import io.lifetest.reports.plot.Layer.Style;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The layouts of fitted laws and their data along an axis of time. */
final class TimePlots {
    /** A band has fewer than a curve, since each may take a search. */
    static final int BAND_STEPS = 30;

    static final int STEPS = 120;

    /** Survival is shown from 0 once it falls below this. */
    private static final double LOW_SURVIVAL = 0.3;

    private TimePlots() {}

    /** Returns times across the data or the range that was asked for, from no earlier than a late entry. */
    static double[] times(Plot plot, SampleCurves data) {
        return Plot.map(
                plot.x.grid(data.span(), STEPS),
                time -> Math.max(data.estimate().observedFrom(), time));
    }

    static void test(Plot plot, Sample sample) {
        UnitsOnTest units = UnitsOnTest.of(sample);
        plot.say("The units on test, as failures and withdrawals took them.").axes(plot.time(), "units on test");
        plot.fromZero().add(Style.STEPS, "", Layer.INK, units.count());
        plot.intervals(Style.STROKES, "withdrawals", 0, units.withdrawals()).points("failures", 1, units.failures());
    }

    /** Adds the nonparametric estimate. */
    static void estimate(Plot plot, SampleCurves data) {
        survival(
                plot,
                Style.STEPS,
                data.sample().hasIntervals() ? "Turnbull" : "Kaplan-Meier",
                Layer.INK,
                data.survival());
        plot.y.label += data.estimate().start() > 0
                ? " from " + Text.number(data.estimate().start(), 4)
                : "";
    }

    static void survival(Plot plot, Style style, String label, int series, Curve curve) {
        plot.axes(plot.time(), "survival").add(style, label, series, curve);
        plot.y.held.addAll(List.of(1.0, curve.heights().getMin() < LOW_SURVIVAL ? 0.0 : 1));
    }

    static void survivalWithBand(Plot plot, String label, FittedLaw fitted, double[] times) {
        // A band opens fastest at the start, and at the start itself survival is certain.
        double width = times[times.length - 1] - times[0];
        double[] fewer = Plot.map(Curve.grid(0.02, 1, BAND_STEPS, false), at -> times[0] + width * Math.pow(at, 1.5));
        plot.band(0, fitted.survivalBand(fewer), fitted, "");
        String mode = fitted.fit().draws().isPresent() ? " at the posterior mode" : "";
        survival(plot, Style.LINE, label + mode, 0, fitted.survival(times));
    }

    /** Draws each law, and if they have data of their own the estimate from those. */
    static void survivals(Plot plot, List<FittedSample> fits, boolean haveOwnData) {
        for (int i = 0; i < fits.size(); i++) {
            FittedSample fit = fits.get(i);
            survival(plot, Style.LINE, fit.name(), i, fit.fitted().survival(times(plot, fit.data())));
            if (haveOwnData) {
                survival(plot, Style.STEPS, "", i, fit.data().survival());
                plot.say(fit.data().estimate().start() > 0 ? "Each starts at its first entry." : "");
            }
        }
    }

    /** Hazards that differ widely, as those of an accelerated test do, get a logarithmic axis. */
    static void hazards(Plot plot, List<FittedSample> fits, String where) {
        DoubleSummaryStatistics peaks = new DoubleSummaryStatistics();
        for (int i = 0; i < fits.size(); i++) {
            FittedSample fit = fits.get(i);
            Curve curve = hazard(plot, where, fit.fitted(), times(plot, fit.data()));
            plot.line(fit.name(), i, curve);
            peaks.accept(curve.heights().getMax());
        }
        plot.y.isLogarithmic = peaks.getMin() > 0 && peaks.getMax() > 20 * peaks.getMin();
        plot.y.floor = plot.y.isLogarithmic ? peaks.getMin() / 100 : 0;
    }

    /** Frames a plot of hazards, and returns one to add to it. */
    static Curve hazard(Plot plot, String where, FittedLaw fitted, double[] times) {
        String rate = plot.unit
                .filter(own -> own.matches("[a-z]+"))
                .map(own -> " per " + own)
                .orElse("");
        plot.say("The fitted hazard" + where + ": the rate of failure among the units that are left.");
        plot.axes(plot.time(), "hazard" + rate.replaceFirst("s$", "")).fromZero();
        return fitted.hazard(afterStart(times));
    }

    static void density(Plot plot, FittedSample fit) {
        plot.say("The fitted density, over a histogram that allows for the withdrawals.")
                .axes(plot.time(), "density");
        plot.bars("data", Layer.INK, fit.data().histogram());
        plot.line("fit", 0, fit.fitted().density(afterStart(times(plot, fit.data()))));
    }

    /** A hazard or a density may be infinite at the start. */
    private static double[] afterStart(double[] times) {
        return Arrays.copyOfRange(times, 1, times.length);
    }
}
