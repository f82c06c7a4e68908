package io.lifetest.reports.plot;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.SurvivalCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The plots that hold a law against the nonparametric estimate point by point, and the total time on test. */
final class AgreementPlots {
    private static final int GRID = 100;

    private final Sample sample;
    private final DataPlots data;
    private final Law law;

    AgreementPlots(Sample sample, DataPlots data, Law law) {
        this.sample = sample;
        this.data = data;
        this.law = law;
    }

    List<Plot> all() {
        double[][] points = data.plottingPositions();
        double[] times = points[0];
        double[] observed =
                Arrays.stream(points[1]).map(hazard -> -Math.expm1(-hazard)).toArray();
        double[] fitted =
                Arrays.stream(times).map(time -> 1 - data.survival(law, time)).toArray();
        List<Plot> plots = new ArrayList<>(List.of(
                withDiagonal(
                                new Plot(
                                        "p-p",
                                        "P-P plot: the fitted share failed by each failure, against the share that the data show.",
                                        "observed share",
                                        "fitted share"),
                                observed)
                        .points("", Plot.INK, observed, fitted),
                withDiagonal(
                                new Plot(
                                        "q-q",
                                        "Q-Q plot: each failure time against the fitted quantile of its rank.",
                                        "fitted quantile",
                                        "time"),
                                times)
                        .points("", Plot.INK, data.timesAt(law, points[1]), times)));
        if (!sample.hasNegativeTimes() && !sample.isTruncated() && law.support().lower() >= 0) {
            plots.add(totalTimeOnTest());
        }
        return plots;
    }

    /** Under censoring both axes are scaled by their values at the last failure. */
    private Plot totalTimeOnTest() {
        List<SurvivalCurve.Step> steps = data.steps();
        double[] shares = new double[steps.size() + 1];
        double[] totals = new double[shares.length];
        for (int i = 0; i < steps.size(); i++) {
            SurvivalCurve.Step step = steps.get(i);
            shares[i + 1] = 1 - step.survival();
            totals[i + 1] = totals[i]
                    + (1 - shares[i])
                            * (step.lower() - (i == 0 ? 0 : steps.get(i - 1).upper()))
                    + (1 - shares[i] / 2 - shares[i + 1] / 2) * (step.upper() - step.lower());
        }
        double reached = Math.min(shares[steps.size()], 1 - 0.1 / sample.units());
        double[] fittedShares = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> reached * i / GRID)
                .toArray();
        double[] fittedTotals = new double[GRID + 1];
        for (int i = 1; i <= GRID; i++) {
            double before = i == 1 ? 0 : law.quantile(fittedShares[i - 1]);
            double after = law.quantile(fittedShares[i]);
            fittedTotals[i] = fittedTotals[i - 1]
                    + (after - before)
                            * (law.survival(before) + 4 * law.survival(before / 2 + after / 2) + law.survival(after))
                            / 6;
        }
        int[] shown = DataPlots.thinned(
                        IntStream.range(0, shares.length).boxed().toList())
                .stream()
                .mapToInt(i -> i)
                .toArray();
        return withDiagonal(
                        new Plot(
                                "total-time-on-test",
                                "Scaled total time on test, up to the last failure. A concave path shows a rising hazard, a convex one a falling hazard, and convex then concave a bathtub.",
                                "share of the failures",
                                "scaled total time on test"),
                        new double[] {0, 1})
                .line("fit", 1, scaled(fittedShares), scaled(fittedTotals))
                .linkedPoints(
                        "data",
                        Plot.INK,
                        scaled(Arrays.stream(shown).mapToDouble(i -> shares[i]).toArray()),
                        scaled(Arrays.stream(shown).mapToDouble(i -> totals[i]).toArray()));
    }

    private static double[] scaled(double[] values) {
        return Arrays.stream(values)
                .map(value -> value / values[values.length - 1])
                .toArray();
    }

    private static Plot withDiagonal(Plot plot, double[] range) {
        DoubleSummaryStatistics span =
                Arrays.stream(range).filter(Double::isFinite).summaryStatistics();
        double[] ends = {span.getMin(), span.getMax()};
        return plot.line("", 0, ends, ends);
    }
}
