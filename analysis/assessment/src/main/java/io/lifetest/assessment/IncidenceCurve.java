package io.lifetest.assessment;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.integration.CauseQuadrature;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.structures.CauseSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Aalen and Johansen's estimate of each cause's cumulative incidence: each drop of the {@link SurvivalCurve} is shared among the causes
 * as the failures there are. A failure that may belong to several drops is spread over them until the shares are self-consistent.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class IncidenceCurve {
    private static final int MOST_ROUNDS = 200;

    private final SurvivalCurve survival;

    /** For each step, and each cause. */
    private final double[][] incidences;

    /** A failure, by the first and the last step that it may belong to. */
    private record Placed(int first, int last, int cause, double weight) {}

    private IncidenceCurve(SurvivalCurve survival, double[][] incidences) {
        this.survival = survival;
        this.incidences = incidences;
    }

    /**
     * Takes a sample and the number of its causes.
     *
     * @throws InputException if a cause is masked; {@link CauseSamples#unmasked} shares out such failures
     */
    public static IncidenceCurve of(Sample sample, int causes) {
        SurvivalCurve survival = SurvivalCurve.of(sample);
        List<SurvivalCurve.Step> steps = survival.steps();
        double[] drops = new double[steps.size()];
        Arrays.setAll(
                drops,
                i -> (i == 0 ? 1 : steps.get(i - 1).survival()) - steps.get(i).survival());
        List<Placed> failures = placed(sample, steps);
        double[][] masses = Vectors.zeros(drops.length, causes);
        IntStream.range(0, drops.length).forEach(i -> Arrays.fill(masses[i], drops[i] / causes));
        int rounds = failures.stream().allMatch(failure -> failure.first() == failure.last()) ? 1 : MOST_ROUNDS;
        for (int round = 0; round < rounds; round++) {
            double[][] counts = counted(failures, masses, causes);
            Arrays.setAll(
                    masses,
                    i -> Vectors.sum(counts[i]) > 0
                            ? Vectors.plus(new double[causes], drops[i] / Vectors.sum(counts[i]), counts[i])
                            : masses[i]);
        }
        IntStream.range(1, masses.length).forEach(i -> Vectors.add(masses[i], 1, masses[i - 1]));
        return new IncidenceCurve(survival, masses);
    }

    /** Returns the curve from all causes, whose steps are this one's. */
    public SurvivalCurve survival() {
        return survival;
    }

    /** Returns a cause's incidence just after each step. Causes are counted from 1. */
    public double[] of(int cause) {
        return Vectors.column(incidences, cause - 1);
    }

    /** Returns a cause's incidence by the end of the record. */
    public double last(int cause) {
        return incidences.length == 0 ? 0 : incidences[incidences.length - 1][cause - 1];
    }

    /** Returns what a law expects of {@link #of} at a time, for each cause: its incidence since this curve's start. */
    public double[] expected(Law law, double time) {
        return CauseQuadrature.over(law.causes(), survival.observedFrom(), time).integrals();
    }

    private static List<Placed> placed(Sample sample, List<SurvivalCurve.Step> steps) {
        double[] ends = steps.stream().mapToDouble(SurvivalCurve.Step::upper).toArray();
        List<Placed> failures = new ArrayList<>();
        for (Observation row : sample.observations()) {
            if (row.isFailure() && row.cause() == 0) {
                throw InputException.inData(
                        "The Aalen-Johansen estimate needs the cause of every failure; share out the masked ones first.");
            }
            int first = Ordering.countBelow(
                    ends, row.kind() == Observation.Kind.EXACT ? row.lower() : Math.nextUp(row.survivedTo()));
            int last = Ordering.countBelow(ends, Math.nextUp(row.upper())) - 1;
            if (row.isFailure() && first <= last) {
                failures.add(new Placed(first, last, row.cause() - 1, row.weight()));
            }
        }
        return failures;
    }

    private static double[][] counted(List<Placed> failures, double[][] masses, int causes) {
        double[][] counts = Vectors.zeros(masses.length, causes);
        for (Placed failure : failures) {
            double total = 0;
            for (int i = failure.first(); i <= failure.last(); i++) {
                total += masses[i][failure.cause()];
            }
            for (int i = failure.first(); total > 0 && i <= failure.last(); i++) {
                counts[i][failure.cause()] += failure.weight() * masses[i][failure.cause()] / total;
            }
        }
        return counts;
    }
}
