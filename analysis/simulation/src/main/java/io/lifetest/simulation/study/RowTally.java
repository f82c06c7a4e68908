package io.lifetest.simulation.study;

import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The totals of one estimand or prediction. */
final class RowTally {
    static final int FEW = 5;

    private final Label label;
    private final Moments estimates = new Moments();
    private final Moments errors = new Moments();
    private final Moments squaredErrors = new Moments();
    private final Moments hits = new Moments();
    private final Moments boundedLengths = new Moments();

    /** Of the error where the truth is fixed, which is where its bins are finest. */
    private final Median centre = new Median();

    private final Median absoluteErrors = new Median();
    private final Median lengths = new Median();

    /** The largest squared errors, the least of them first. */
    private final double[] worst = new double[FEW];

    RowTally(Label label) {
        this.label = label;
    }

    void add(double truth, double estimate, double low, double high) {
        double error = estimate - truth;
        if (Double.isFinite(error)) {
            estimates.add(estimate);
            errors.add(error);
            squaredErrors.add(error * error);
            centre.add(estimate - origin());
            absoluteErrors.add(Math.abs(error));
            if (error * error > worst[0]) {
                worst[0] = error * error;
                Arrays.sort(worst);
            }
        }
        if (!Double.isNaN(truth) && low <= high) {
            hits.add(low <= truth && truth <= high ? 1 : 0);
            lengths.add(Double.isFinite(high - low) ? high - low : Double.POSITIVE_INFINITY);
            if (Double.isFinite(high - low)) {
                boundedLengths.add(high - low);
            }
        }
    }

    Row.Used used() {
        return new Row.Used(errors.count(), hits.count(), hits.count() - boundedLengths.count());
    }

    /** Returns the share of the squared error that the worst few replications make. */
    double worstShare() {
        return Arrays.stream(worst).sum() / (squaredErrors.mean().value() * (double) errors.count());
    }

    Map<Measure, Figure> figures() {
        Figure bias = errors.mean();
        Figure mse = squaredErrors.mean();
        double size = label.truth() == 0 ? Double.NaN : Math.abs(label.truth());
        Map<Measure, Figure> figures = new EnumMap<>(Measure.class);
        figures.put(Measure.MEAN, estimates.mean());
        figures.put(Measure.BIAS, bias);
        figures.put(Measure.RELATIVE_ABSOLUTE_BIAS, new Figure(Math.abs(bias.value()) / size, bias.error() / size));
        figures.put(Measure.MSE, mse);
        figures.put(Measure.RMSE, new Figure(Math.sqrt(mse.value()), mse.error() / (2 * Math.sqrt(mse.value()))));
        figures.put(Measure.MEDIAN, centre.figure().plus(origin()));
        figures.put(Measure.MEDIAN_ABSOLUTE_ERROR, absoluteErrors.figure());
        figures.put(Measure.COVERAGE, hits.mean());
        figures.put(
                Measure.LENGTH,
                used().unbounded() > 0 ? new Figure(Double.POSITIVE_INFINITY, Double.NaN) : boundedLengths.mean());
        figures.put(Measure.MEDIAN_LENGTH, lengths.figure());
        return figures;
    }

    void finish() {
        medians().forEach(Median::settle);
    }

    void save(SavedValues.Sink out) {
        moments().forEach(part -> part.save(out));
        medians().forEach(part -> part.save(out));
        Arrays.stream(worst).forEach(out::real);
    }

    void restore(SavedValues.Source saved) {
        moments().forEach(part -> part.restore(saved));
        medians().forEach(part -> part.restore(saved));
        Arrays.setAll(worst, i -> saved.real());
    }

    private double origin() {
        return Double.isNaN(label.truth()) ? 0 : label.truth();
    }

    private List<Moments> moments() {
        return List.of(estimates, errors, squaredErrors, hits, boundedLengths);
    }

    private List<Median> medians() {
        return List.of(centre, absoluteErrors, lengths);
    }
}
