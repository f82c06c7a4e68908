package io.lifetest.simulation.planning;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.study.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts one level's failures, and those in each of its steps, over simulated tests. */
final class LevelTally {
    private final Law law;
    private final double[] stepTimes;
    private final double[] inThisTest;
    private final List<Moments> steps;
    private final Moments failures = new Moments();
    private int testsWithNoFailure;
    private double units;

    /** A failure between two inspections may belong to either of two steps. */
    private boolean knowsSteps = true;

    LevelTally(Law law) {
        this.law = law;
        this.stepTimes = law.stepTimes();
        this.inThisTest = new double[stepTimes.length + 1];
        this.steps = Stream.generate(Moments::new).limit(inThisTest.length).toList();
    }

    void add(Observation row) {
        units += failures.count() == 0 ? row.weight() : 0;
        if (row.isFailure()) {
            count(row, inThisTest);
        }
    }

    void endTest() {
        double total = Vectors.sum(inThisTest);
        failures.add(total);
        testsWithNoFailure += total == 0 ? 1 : 0;
        IntStream.range(0, inThisTest.length).forEach(step -> steps.get(step).add(inThisTest[step]));
        Arrays.fill(inThisTest, 0);
    }

    /** Takes the plan that the level runs by itself, if it does, and prefers that plan's quadrature to the counts. */
    Timetable.Level level(int group, String conditions, Optional<TestPlan> plan) {
        Optional<Sample> expected = plan.filter(ExpectedFailures.class::isInstance)
                .map(able -> ((ExpectedFailures) able).expectedFailures(law));
        double[] exact = new double[inThisTest.length];
        expected.ifPresent(nodes -> nodes.observations().forEach(node -> count(node, exact)));
        boolean isFixed = failures.mean().error() == 0 && failures.mean().value() > 0;
        return new Timetable.Level(
                group,
                conditions,
                units,
                expected.isPresent() && !isFixed ? new Figure(Vectors.sum(exact), 0) : failures.mean(),
                (double) testsWithNoFailure / (double) failures.count(),
                IntStream.range(0, knowsSteps && stepTimes.length > 0 ? exact.length : 0)
                        .mapToObj(step -> new Timetable.Step(
                                step == 0 ? 0 : stepTimes[step - 1],
                                expected.isPresent()
                                        ? new Figure(exact[step], 0)
                                        : steps.get(step).mean()))
                        .toList());
    }

    private void count(Observation failure, double[] byStep) {
        int step = Ordering.countBelow(stepTimes, failure.upper());
        knowsSteps &= step == 0 || failure.lower() >= stepTimes[step - 1];
        byStep[step] += failure.weight();
    }
}
