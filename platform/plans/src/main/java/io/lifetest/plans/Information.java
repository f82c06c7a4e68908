package io.lifetest.plans;

import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.SpansGroups;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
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

    /**
     * Integrates for each group whose plan has {@link ExpectedFailures}. For any other, and for groups that share one test, it
     * averages over simulated tests.
     */
    public double[][] under(TestPlan plan, long seed) {
        if (plan instanceof SpansGroups && !(plan instanceof GroupPlans)) {
            Map<Integer, Scores> groups = new ConcurrentHashMap<>();
            return simulated(plan, law, seed, group -> groups.computeIfAbsent(group, this::inGroup));
        }
        return sum(Arrays.stream(GroupPlans.groupsOnTest(law))
                .mapToObj(group -> {
                    TestPlan own = ofGroup(plan, group).orElseThrow();
                    Scores scores = inGroup(group);
                    return own instanceof ExpectedFailures able
                            ? integrated(able, scores)
                            : simulated(own, scores.law(), seed, any -> scores);
                })
                .toList());
    }

    /** Returns whether {@link #under} simulates any part of a plan. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean simulates(TestPlan plan) {
        return Arrays.stream(GroupPlans.groupsOnTest(law))
                .anyMatch(group -> ofGroup(plan, group)
                        .filter(ExpectedFailures.class::isInstance)
                        .isEmpty());
    }

    /** Returns the information from a test under constant conditions, which need not be those of a group. */
    @API(status = API.Status.EXPERIMENTAL)
    public double[][] at(List<Spec.Argument> conditions, ExpectedFailures plan) {
        return integrated(plan, new Scores(law, indices, whole -> whole.at(conditions)));
    }

    /**
     * Returns what a failure adds. For an exact time that is the log hazard's gradient times itself; between two
     * inspections it is the binomial information in the chance of failing there. Its cause, whichever that turns out to
     * be, adds the multinomial information in the causes' chances.
     */
    public double[][] of(Observation failure) {
        return ofFailures(List.of(failure), 1, this::inGroup);
    }

    /** Returns a function's slopes by the parameters' unconstrained values. */
    public double[] gradient(ToDoubleFunction<Law> function) {
        return inGroup(0).gradient(function);
    }

    private Optional<TestPlan> ofGroup(TestPlan plan, int group) {
        return GroupPlans.ofGroup(plan, group, law.groups().size());
    }

    private Scores inGroup(int group) {
        return new Scores(law, indices, whole -> whole.inGroup(group));
    }

    private double[][] integrated(ExpectedFailures plan, Scores scores) {
        return ofFailures(plan.expectedFailures(scores.law()).observations(), 1, any -> scores);
    }

    private double[][] simulated(TestPlan plan, Law tested, long seed, IntFunction<Scores> byGroup) {
        Rerun rerun = Rerun.under(plan);
        return sum(Replicates.run(
                SIMULATED_TESTS,
                seed,
                random -> ofFailures(rerun.simulate(tested, random).observations(), SIMULATED_TESTS, byGroup)));
    }

    private double[][] ofFailures(List<Observation> rows, int tests, IntFunction<Scores> byGroup) {
        double[][] matrix = Vectors.square(indices.length);
        for (Observation row : rows) {
            if (row.isFailure()) {
                byGroup.apply(row.group()).addInformation(row.times(row.weight() / tests), matrix);
            }
        }
        return matrix;
    }

    private double[][] sum(List<double[][]> parts) {
        double[][] total = Vectors.square(indices.length);
        for (double[][] part : parts) {
            Arrays.setAll(total, i -> Vectors.plus(total[i], 1, part[i]));
        }
        return total;
    }
}
