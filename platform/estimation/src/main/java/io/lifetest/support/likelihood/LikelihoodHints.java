package io.lifetest.support.likelihood;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Support;
import io.lifetest.laws.RidgeProbe;
import io.lifetest.support.objective.ParametricObjective;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;

/** The further hints that hold for a likelihood. */
final class LikelihoodHints extends SampleHints {
    /** A thinned sample keeps about this many rows. */
    private static final int THINNED = 20_000;

    /** A cause's own first failure is nearly always among this many masked ones before its first known one. */
    private static final int MOST_STEPS = 40;

    private final LikelihoodObjective likelihood;

    LikelihoodHints(LikelihoodObjective likelihood) {
        super(likelihood);
        this.likelihood = likelihood;
    }

    @Override
    public boolean isLikelihood() {
        return true;
    }

    @Override
    public boolean hasSinglePeak() {
        return model.family().hasSinglePeak()
                && !sample.isTruncated()
                && !sample.has(DataFeature.CUTOFFS)
                && likelihood.space().size() == model.parameters().size();
    }

    @Override
    public Optional<ParametricObjective> thinned() {
        List<Observation> rows = sample.observations();
        return rows.size() < 4 * THINNED ? Optional.empty() : Optional.of(likelihood.over(thin(rows)));
    }

    /** An exact first failure pins a threshold, and any other keeps it some way below. */
    @Override
    public Optional<Ridge> ridge() {
        OptionalInt index = sample.isPlain() && !sample.isTruncated() && sample.firstFailure() != 0
                ? RidgeProbe.of(model)
                : OptionalInt.empty();
        return index.isPresent() ? Optional.of(new Ridge(index.getAsInt(), !sample.hasIntervals())) : Optional.empty();
    }

    @Override
    public List<Factor> factors() {
        return likelihood.factors().all();
    }

    @Override
    public ParametricObjective without(List<Factor> factors) {
        return likelihood.without(factors);
    }

    /** A cause's threshold may pass a masked failure, which another cause then explains. */
    @Override
    public double[] steps(int index) {
        Parameter threshold = model.parameters().get(index);
        double limit = threshold.limitIn(sample);
        if (threshold.isUpperThreshold() || limit <= sample.firstFailure()) {
            return new double[0];
        }
        return exactFailures()
                .filter(row -> row.cause() == 0 && row.lower() > 0 && row.lower() < limit)
                .map(Observation::lower)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_STEPS)
                .mapToDouble(time -> time)
                .toArray();
    }

    /** Where effects move the start of the support, each group's first failure bounds its own. */
    @Override
    public Optional<UnaryOperator<double[]>> slacks() {
        if (model.regression().isEmpty() || !startsDiffer(Probe.law(model, 0))) {
            return Optional.empty();
        }
        SortedMap<Integer, Double> firsts = new TreeMap<>();
        exactFailures().forEach(row -> firsts.merge(row.group(), row.lower(), Math::min));
        return firsts.isEmpty() ? Optional.empty() : Optional.of(values -> slacks(firsts, model.lawAt(values)));
    }

    /** There the law has put some of its mass on one failure, in a far narrower range than the data's. */
    @Override
    public boolean isOnSpike(double[] values) {
        double spread = sample.spread();
        return model.lawAt(values)
                .filter(law -> exactFailures()
                        .anyMatch(row ->
                                law.inGroup(row.group()).density(row.lower()) * Math.min(spread, Math.abs(row.lower()))
                                        > 200))
                .isPresent();
    }

    /** A density can be infinite at an end of the support that is a function of several parameters. */
    @Override
    public boolean isPole(double[] values) {
        return model.movingSupport().stream().anyMatch(parameter -> !parameter.isThreshold())
                && model.lawAt(values).filter(this::hasPoleAtFailure).isPresent();
    }

    private boolean hasPoleAtFailure(Law law) {
        double close = 1e-5 * sample.spread();
        DoubleBinaryOperator rise = (end, inward) -> law.logDensity(end + inward / 100) - law.logDensity(end + inward);
        Support support = law.support();
        return (Math.abs(support.upper() - sample.lastTime()) < close
                        && rise.applyAsDouble(support.upper(), -close) > 1e-3)
                || (Math.abs(sample.firstFailure() - support.lower()) < close
                        && rise.applyAsDouble(support.lower(), close) > 1e-3);
    }

    private static boolean startsDiffer(Law law) {
        double start = law.support().lower();
        return start > 0
                && law.groups().stream().anyMatch(group -> group.support().lower() != start);
    }

    private static double[] slacks(Map<Integer, Double> firstFailures, Optional<Law> whole) {
        return firstFailures.entrySet().stream()
                .mapToDouble(first -> whole.map(
                                law -> 1 - law.inGroup(first.getKey()).support().lower() / first.getValue())
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Heavy rows, such as the one for all the survivors, are kept with their share of the weight. */
    private static Sample thin(List<Observation> rows) {
        int stride = rows.size() / THINNED;
        Sample.Builder thinned = Sample.builder();
        for (int i = 0; i < rows.size(); i++) {
            Observation row = rows.get(i);
            if (row.weight() >= stride) {
                thinned.add(row.times(row.weight() / stride));
            } else if (i % stride == 0) {
                thinned.add(row);
            }
        }
        return thinned.build();
    }
}
