package io.lifetest.structures;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.laws.StartingValues;
import io.lifetest.likelihood.LogLikelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starting values under effects: coefficients by least squares on the log times, and the baseline's own for the times at use. */
final class EffectStarts {
    /** More rows than this would not make a start any better. */
    private static final int MOST_ROWS = 2000;

    private final Model baseline;
    private final Design design;
    private final StressHistory history;
    private final double[] held;

    EffectStarts(Model baseline, Design design, StressHistory history, double[] held) {
        this.baseline = baseline;
        this.design = design;
        this.history = history;
        this.held = held;
    }

    List<double[]> of(Sample sample, EffectModel model) {
        List<Observation> all = sample.observations();
        int stride = 1 + all.size() / MOST_ROWS;
        List<Observation> rows = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .filter(row -> row.group() > 0)
                .toList();
        double[] plain = DoubleStream.concat(
                        Arrays.stream(Probe.law(baseline, 0).values()),
                        Arrays.stream(held).map(value -> Double.isNaN(value) ? 0 : value))
                .toArray();
        boolean hasSlopes = history.isConstant() && design.actsOn(design.life()) && !sample.hasNegativeTimes();
        return (hasSlopes ? Stream.of(regressed(rows, plain), plain) : Stream.of(plain))
                .map(start -> withinSupport(rows, start, model))
                .flatMap(start -> withBaseline(rows, start, model))
                .toList();
    }

    private double[] regressed(List<Observation> all, double[] plain) {
        List<Observation> rows = all.stream().filter(row -> time(row) > 0).toList();
        double[] start = plain.clone();
        TermSpace space = new TermSpace(true);
        List<Integer> taken = new ArrayList<>();
        for (int j : rows.isEmpty() ? new int[0] : design.placesOf(design.life())) {
            double[] column = design.column(j);
            if (Double.isNaN(held[j])
                    && space.add(rows.stream()
                                    .mapToDouble(row -> column[row.group() - 1])
                                    .toArray())
                            .isEmpty()) {
                taken.add(j);
            }
        }
        if (taken.isEmpty()) {
            return start;
        }
        double[] slopes = space.regress(rows.stream()
                .mapToDouble(row -> Math.log(time(row)) - design.predictors(plain, row.group() - 1)[design.life()])
                .toArray());
        IntStream.range(0, slopes.length)
                .forEach(i -> start[baseline.parameters().size() + taken.get(i)] = slopes[i]);
        return start;
    }

    /** Where the support starts at a fixed time, shortens the lives until no failure comes before it. */
    private double[] withinSupport(List<Observation> rows, double[] start, EffectModel model) {
        double earliest = baseline.widestSupport().lower();
        double[] moved = start;
        for (double step = 1e-3; earliest > 0 && step < 1e3; step *= 2) {
            double[] tried = moved;
            if (rows.stream().allMatch(row -> model.timeAtUse(tried, row.group(), row.upper()) > earliest)) {
                return tried;
            }
            moved = start.clone();
            for (int j : design.placesOf(design.life())) {
                moved[design.life() + j] -=
                        Double.isNaN(held[j]) ? step * Math.signum(design.mean(j)) * design.unit(j) : 0;
            }
        }
        return start;
    }

    private Stream<double[]> withBaseline(List<Observation> rows, double[] start, EffectModel model) {
        Sample.Builder builder = Sample.builder();
        for (Observation row : rows) {
            double lower = model.timeAtUse(start, row.group(), row.lower());
            double upper = model.timeAtUse(start, row.group(), row.upper());
            if (Double.isFinite(row.isFailure() ? upper : lower) && lower <= upper) {
                builder.add(Observation.between(lower, upper).times(row.weight()));
            }
        }
        Sample atUse = builder.build();
        if (atUse.failures() == 0) {
            return Stream.empty();
        }
        List<double[]> own = baseline.family().startingValues(atUse);
        if (own.isEmpty()) {
            own = StartingValues.guess(baseline, atUse, LogLikelihood.of(baseline, atUse)::value);
        }
        return own.stream().map(values -> {
            double[] whole = start.clone();
            System.arraycopy(values, 0, whole, 0, values.length);
            return whole;
        });
    }

    private static double time(Observation row) {
        return row.isFailure() ? row.lower() / 2 + row.upper() / 2 : row.lower();
    }
}
