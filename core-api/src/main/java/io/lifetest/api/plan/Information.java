package io.lifetest.api.plan;

import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * The information that a test is expected to give, about the unconstrained values of a model's free parameters other
 * than thresholds. A threshold is found far more precisely than the rest, and is taken as known.
 */
@API(status = API.Status.STABLE)
public final class Information {
    /** The tests that stand in for a plan that cannot integrate over its outcomes. */
    public static final int SIMULATED_TESTS = 4000;

    private final Law law;
    private final int[] indices;

    public Information(Model model, Law law) {
        this.law = law;
        this.indices = Arrays.stream(model.freeIndices())
                .filter(i -> !model.parameters().get(i).isThreshold())
                .toArray();
    }

    /** Returns the places, in the family's order, of the parameters that the rows and columns stand for. */
    public int[] indices() {
        return indices.clone();
    }

    /** Integrates if the plan has {@link ExpectedFailures}, and otherwise averages over simulated tests. */
    public double[][] under(TestPlan plan, long seed) {
        if (plan instanceof ExpectedFailures able) {
            return sum(
                    Arrays.stream(StructuredRerun.groupsOnTest(law))
                            .boxed()
                            .flatMap(group -> able.expectedFailures(law.inGroup(group)).observations().stream()
                                    .map(row -> row.inGroup(group)))
                            .toList(),
                    this::of);
        }
        return sum(
                Replicates.run(
                        SIMULATED_TESTS,
                        seed,
                        random -> sum(
                                Rerun.under(plan).simulate(law, random).observations().stream()
                                        .filter(Observation::isFailure)
                                        .map(row -> row.times(row.weight() / SIMULATED_TESTS))
                                        .toList(),
                                this::of)),
                matrix -> matrix);
    }

    /**
     * Returns what a failure adds. For an exact time that is the log hazard's gradient times itself; between two
     * inspections it is the binomial information in the chance of failing there. Its cause, whichever that turns out to
     * be, adds the multinomial information in the causes' chances.
     */
    public double[][] of(Observation failure) {
        Law own = law.inGroup(failure.group());
        boolean exact = failure.kind() == Observation.Kind.EXACT;
        ToDoubleFunction<Law> logPassing = at -> at.logSurvival(failure.upper()) - at.logSurvival(failure.survivedTo());
        double[][] matrix = new double[indices.length][indices.length];
        addSquaredScore(
                matrix,
                failure.weight() / (exact ? 1 : Math.exp(Math.max(-700, logPassing.applyAsDouble(own)))),
                failure.group(),
                exact ? at -> at.logHazard(failure.lower()) : at -> LogSpace.log1mExp(logPassing.applyAsDouble(at)));
        for (int cause = 1; cause <= own.causes().size(); cause++) {
            Observation caused = failure.causedBy(cause);
            addSquaredScore(
                    matrix,
                    failure.weight() * Math.exp(own.logChanceOfCause(caused)),
                    failure.group(),
                    at -> at.logChanceOfCause(caused));
        }
        return matrix;
    }

    private void addSquaredScore(double[][] matrix, double weight, int group, ToDoubleFunction<Law> logarithm) {
        double[] score = gradient(at -> logarithm.applyAsDouble(at.inGroup(group)));
        Arrays.setAll(matrix, i -> Vectors.plus(matrix[i], weight * score[i], score));
    }

    /** Returns a function's slopes by the parameters' unconstrained values. */
    public double[] gradient(ToDoubleFunction<Law> function) {
        return Arrays.stream(indices)
                .mapToDouble(index -> {
                    Objective along = shift -> function.applyAsDouble(Probe.moved(law, index, shift[0]));
                    Expansion here = along.expand(new double[1]);
                    return here.isFinite() ? here.gradient()[0] : Double.NaN;
                })
                .toArray();
    }

    private <T> double[][] sum(List<T> items, Function<T, double[][]> term) {
        double[][] total = new double[indices.length][indices.length];
        for (T item : items) {
            double[][] part = term.apply(item);
            Arrays.setAll(total, i -> Vectors.plus(total[i], 1, part[i]));
        }
        return total;
    }
}
