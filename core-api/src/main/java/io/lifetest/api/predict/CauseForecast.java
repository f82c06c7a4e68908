package io.lifetest.api.predict;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.integration.CauseQuadrature;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** The chance of each cause for a predicted failure, whatever the predictor: under the fitted law, or over a fit's posterior. */
@API(status = API.Status.EXPERIMENTAL)
public final class CauseForecast {
    private static final int MOST_LAWS = 1009;
    private static final int NODES = 6000;
    private static final int RUNS = 1000;
    private static final double TAIL = 1e-6;

    /** A count integrates for every cohort under every law, and this many integrals take about a second. */
    private static final int MOST_INTEGRALS = 50_000;

    /** Neighbouring nodes take draws that lie far apart. */
    private static final int STRIDE = 623;

    private final List<Law> laws;
    private final long seed;

    /** Takes a fit that has a law. */
    public CauseForecast(Fit fit) {
        laws = fit.draws()
                .map(draws -> Arrays.stream(draws.resample(MOST_LAWS))
                        .mapToObj(draws::law)
                        .toList())
                .orElseGet(() -> List.of(fit.law().orElseThrow()));
        seed = fit.request().seed();
    }

    /** Returns the causes' names, which are none if the model has no causes. */
    public List<String> causes() {
        return laws.get(0).causeNames();
    }

    /**
     * Returns each cause's chance, given that the failure comes. For a count it is the cause's share of the mean. There is
     * nothing for a target that is no failure, such as the end of a test.
     */
    public Optional<double[]> chances(Target target) {
        target.legend().requireSameIn(laws.get(0).legend());
        double[] sums = new double[causes().size()];
        if (sums.length == 0) {
            return Optional.empty();
        }
        if (target instanceof HazardTarget time) {
            addTime(time, sums);
        } else if (target instanceof CountTarget count) {
            addCount(count, 1, sums);
        } else if (target instanceof PeriodCount period) {
            addCount(period.byEnd(), 1, sums);
            addCount(period.byStart(), -1, sums);
        } else if (target.rank().isPresent() && target.group() == 0) {
            RandomGenerator random = Replicates.stream(seed, 0);
            for (int run = 0; run < RUNS; run++) {
                double time = target.simulate(law(run), random);
                add(sums, 1, law(run).chancesOfCauses(time, time));
            }
        }
        double total = Vectors.sum(sums);
        return total > 0
                ? Optional.of(Arrays.stream(sums).map(sum -> sum / total).toArray())
                : Optional.empty();
    }

    /** A midpoint rule in the logarithm of the extra hazard, which also bears a hazard that jumps. */
    private void addTime(HazardTarget target, double[] sums) {
        double least = target.extraHazard(TAIL);
        double step = Math.log(target.extraHazardExceeded(TAIL) / least) / NODES;
        List<Law> own = laws.stream().map(law -> law.inGroup(target.group())).toList();
        for (int node = 0; node < NODES; node++) {
            double extra = least * Math.exp((node + 0.5) * step);
            Law law = own.get(node * STRIDE % own.size());
            double time = law.timeAtCumulativeHazard(extra - law.logSurvival(target.survivedTo()));
            add(sums, extra * Math.exp(target.logDensity(extra)), law.chancesOfCauses(time, time));
        }
    }

    private void addCount(CountTarget target, int sign, double[] sums) {
        int each = Math.max(
                1, Math.min(laws.size(), MOST_INTEGRALS / target.cohorts().size()));
        int turn = 0;
        for (CountTarget.Cohort cohort : target.cohorts()) {
            for (int i = 0; i < each; i++) {
                List<Law> causes = law(turn++).inGroup(cohort.group()).causes();
                add(
                        sums,
                        sign * (double) cohort.units(),
                        CauseQuadrature.over(causes, cohort.from(), cohort.to()).integrals());
            }
        }
    }

    private Law law(int turn) {
        return laws.get((int) ((long) turn * STRIDE % laws.size()));
    }

    /** A failure that never comes has no cause. */
    private static void add(double[] sums, double weight, double[] chances) {
        if (Double.isFinite(weight * Vectors.sum(chances))) {
            Vectors.add(sums, weight, chances);
        }
    }
}
