package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Structure;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A plan for each group of a test, in the groups' order. Its spec is {@code by-level(first, second, …)}. */
@API(status = API.Status.EXPERIMENTAL)
public final class GroupPlans implements TestPlan, SpansGroups {
    public static final String ID = "by-level";

    private final List<TestPlan> plans;

    /**
     * Takes the plans of groups 1, 2 and so on.
     *
     * @throws InputException if there is none, or one spans groups itself
     */
    public GroupPlans(List<TestPlan> plans) {
        if (plans.isEmpty() || plans.stream().anyMatch(SpansGroups.class::isInstance)) {
            throw new InputException(ID + " takes a plain scheme for each level; write it like " + ID
                    + "(type-1(n=20, T=900), type-2(n=10, m=8)).");
        }
        this.plans = List.copyOf(plans);
    }

    /**
     * Returns the plan that a group runs by itself under any plan, unless the groups share one test.
     *
     * @param groups how many the test has; 0 if its units are in none
     * @throws InputException if there are plans for some other number of groups
     */
    public static Optional<TestPlan> ofGroup(TestPlan plan, int group, int groups) {
        if (!(plan instanceof GroupPlans each)) {
            return plan instanceof SpansGroups ? Optional.empty() : Optional.of(plan);
        }
        if (groups != each.plans.size()) {
            throw new InputException(ID + " has " + Text.count(each.plans.size(), "scheme") + ", but the test has "
                    + (groups == 0
                            ? "no levels; add an effect, or give one scheme."
                            : Text.count(groups, "level") + "; give one for each."));
        }
        return Optional.of(each.plans.get(group - 1));
    }

    /**
     * Completes a record under any plan, as {@link TestPlan#sample(Sample)} does one whose units are in no groups.
     *
     * @param names describes a group, for messages
     */
    public static Sample complete(TestPlan plan, Sample recorded, IntFunction<String> names) {
        if (recorded.has(DataFeature.CUTOFFS)) {
            throw InputException.inData(
                    "A scheme accounts for every unit, but cut-offs mean that some are not on record; leave out one.");
        }
        if (recorded.has(DataFeature.CAUSES)) {
            return complete(plan, recorded.map(row -> row.causedBy(0)), names).withCausesOf(recorded);
        }
        boolean isGrouped = recorded.has(DataFeature.GROUPS);
        if (!(plan instanceof GroupPlans) && (plan instanceof SpansGroups || !isGrouped)) {
            return plan.sample(recorded).withLegend(recorded.legend());
        }
        SortedMap<Integer, Sample> groups = recorded.byGroup();
        Sample.Builder all = Sample.builder();
        groups.forEach((group, rows) -> {
            TestPlan own = ofGroup(plan, group, groups.lastKey()).orElseThrow();
            try {
                own.sample(rows.plain()).observations().forEach(row -> all.add(row.inGroup(group)));
            } catch (InputException fault) {
                throw groups.size() == 1 ? fault : inGroup(fault, names.apply(group), plan);
            }
        });
        return all.build().withLegend(recorded.legend());
    }

    /** Returns the groups that each run a plan: all that the law has, or else 0 for no group. */
    public static int[] groupsOnTest(Law law) {
        int groups = law.groups().size();
        return IntStream.rangeClosed(Math.min(1, groups), groups).toArray();
    }

    /** Runs each group's test under its own law. */
    static Sample simulateTimes(TestPlan plan, Law law, RandomGenerator random) {
        if (!(plan instanceof GroupPlans) && (plan instanceof SpansGroups || !(law.family() instanceof Structure))) {
            return plan.simulate(law, random);
        }
        Sample.Builder all = Sample.builder();
        int groups = law.groups().size();
        for (int group : groupsOnTest(law)) {
            Sample test = ofGroup(plan, group, groups).orElseThrow().simulate(law.inGroup(group), random);
            test.observations().forEach(row -> all.add(row.inGroup(group)));
        }
        return all.build();
    }

    private static InputException inGroup(InputException fault, String name, TestPlan plan) {
        return InputException.inData(Message.of(
                "At " + name + ": ",
                fault.text(),
                (plan instanceof GroupPlans
                        ? " The schemes go to the levels in the order in which those first appear."
                        : " Each level runs the scheme by itself; " + ID + "(...) gives each its own.")));
    }

    @Override
    public Spec spec() {
        return new Spec(
                ID,
                plans.stream().map(plan -> new Spec.Argument("", plan.spec())).toList());
    }

    @Override
    public Sample sample(Sample recorded) {
        return complete(this, recorded, group -> "level " + group);
    }

    @Override
    public Sample simulate(Law law, RandomGenerator random) {
        return Rerun.under(this).simulate(law, random);
    }

    @Override
    public String toString() {
        return spec().toString();
    }
}
