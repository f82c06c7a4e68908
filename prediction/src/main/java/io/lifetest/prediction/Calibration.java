package io.lifetest.prediction;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.model.Law;
import io.lifetest.support.estimation.Refitting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The ensemble whose intervals are the plug-in ones, calibrated by the bootstrap.
 *
 * <p>A plug-in bound allows a unit some extra hazard. Each refit turns that allowance into a time, and the law
 * that its test was run under says how much hazard that time really holds. Averaging the target's probability
 * over those hazards gives the bound's true level. Working in hazards keeps levels of 1e-1000 in reach.
 */
final class Calibration implements Ensemble {
    /** Where the fitted hazard overflows, a level not yet reached must not seem to be reached at that very time. */
    private static final double MOST_HAZARD = 1e300;

    private final Law fitted;
    private final int group;
    private final WithdrawingFailures withdrawingFailures;
    private final List<Member> refits;

    /** The law that a test was run under, and its refit. */
    private record Member(Law truth, Law law, boolean atBoundary, WithdrawingFailures withdrawingFailures) {}

    /** The times of the failures at which a test withdrew units, for each group. */
    private record WithdrawingFailures(Map<Integer, double[]> byGroup) {
        static final WithdrawingFailures NONE = new WithdrawingFailures(Map.of());

        static WithdrawingFailures of(Sample sample) {
            return new WithdrawingFailures(sample.byGroup().entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> withdrawingFailures(entry.getValue()))));
        }

        double[] in(int group) {
            return byGroup.getOrDefault(group, new double[0]);
        }
    }

    private Calibration(Law fitted, int group, WithdrawingFailures withdrawingFailures, List<Member> refits) {
        this.fitted = fitted;
        this.group = group;
        this.withdrawingFailures = withdrawingFailures;
        this.refits = refits;
    }

    static Calibration of(Fit fit, FitMethod method, int replicates) {
        Refitter refitter = new Refitter(fit, method);
        boolean planned = fit.request().plan().isPresent();
        List<Member> members = Refitting.counted(
                replicates,
                fit.request(),
                random -> refitter.next(random)
                        .map(refit -> new Member(
                                refit.truth(),
                                refit.law(),
                                refit.atBoundary(),
                                planned ? WithdrawingFailures.of(refit.sample()) : WithdrawingFailures.NONE)));
        return new Calibration(
                fit.law().orElseThrow(), 0, WithdrawingFailures.of(fit.request().sample()), members);
    }

    @Override
    public Ensemble inGroup(int number) {
        return number == 0
                ? this
                : new Calibration(
                        fitted.inGroup(number),
                        number,
                        withdrawingFailures,
                        refits.stream()
                                .map(refit -> new Member(
                                        refit.truth().inGroup(number),
                                        refit.law().inGroup(number),
                                        refit.atBoundary(),
                                        refit.withdrawingFailures()))
                                .toList());
    }

    @Override
    public String name() {
        return "calibrated";
    }

    @Override
    public boolean isAtBoundary(int member) {
        return refits.get(member).atBoundary();
    }

    @Override
    public int size() {
        return refits.size();
    }

    @Override
    public double weight(int member) {
        return 1.0 / refits.size();
    }

    @Override
    public ConditionalHazard conditionalHazard(int member, double after) {
        Member refit = refits.get(member);
        // A withdrawal at a failure is itself random, and depends on the same data as the estimates.
        double[] seen = withdrawingFailures.in(group);
        double[] simulated = refit.withdrawingFailures().in(group);
        int place = Arrays.binarySearch(seen, after);
        double there = place >= 0 && simulated.length == seen.length ? simulated[place] : after;
        ConditionalHazard allowance = ConditionalHazard.of(fitted, after);
        ConditionalHazard estimate = ConditionalHazard.of(refit.law(), there);
        ConditionalHazard truth = ConditionalHazard.of(refit.truth(), there);
        return new ConditionalHazard() {
            @Override
            public double hazardBy(double time) {
                return truth.hazardBy(
                        time < fitted.support().lower() && fitted.support().lower() > 0
                                ? beforeThreshold(refit.law(), time)
                                : estimate.timeAt(Math.min(MOST_HAZARD, allowance.hazardBy(time))));
            }

            @Override
            public double timeAt(double hazard) {
                return allowance.timeAt(estimate.hazardBy(truth.timeAt(hazard)));
            }
        };
    }

    /**
     * A new unit can fail before an estimated threshold, where no plug-in bound reaches. The cumulative hazard is
     * continued backward as a line in log time, which is exact for the Pareto family.
     */
    private double beforeThreshold(Law refit, double time) {
        double threshold = fitted.support().lower();
        double other = refit.support().lower();
        double stretch = threshold * fitted.hazard(threshold) / (other * refit.hazard(other));
        return other * Math.pow(time / threshold, stretch > 0 && Double.isFinite(stretch) ? stretch : 1);
    }

    private static double[] withdrawingFailures(Sample sample) {
        double[] failures = sample.observations().stream()
                .filter(row -> row.kind() == Observation.Kind.EXACT)
                .mapToDouble(Observation::lower)
                .sorted()
                .toArray();
        return sample.observations().stream()
                .filter(row -> !row.isFailure())
                .mapToDouble(Observation::lower)
                .filter(time -> Arrays.binarySearch(failures, time) >= 0)
                .sorted()
                .toArray();
    }
}
