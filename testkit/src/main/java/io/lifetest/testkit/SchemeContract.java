package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must hold for every test plan. The units are exponential with mean 1, so choose any fixed times to suit. */
public abstract class SchemeContract {
    private static final int TESTS = 4000;

    private final List<String> plans;

    /** Takes one or more specs, such as {@code type-2(n=20, m=8)}. */
    protected SchemeContract(String plan, String... more) {
        plans = Stream.concat(Stream.of(plan), Stream.of(more)).toList();
    }

    @TestFactory
    public Stream<DynamicTest> repeatsFromItsSpecAndItsGenerator() {
        Catalog catalog = Catalog.load();
        return each(plan -> assertEquals(
                run(plan, 0).observations(),
                run(catalog.plan(plan.spec().toString()), 0).observations()));
    }

    @TestFactory
    public Stream<DynamicTest> acceptsItsOwnTestsAndLosesNoUnit() {
        return each(plan -> IntStream.range(0, 200)
                .mapToObj(index -> run(plan, index))
                .forEach(test -> {
                    assertEquals(run(plan, 0).units(), test.units(), "the number of units");
                    assertEquals(totals(test), totals(plan.sample(test)), "the sample made from a simulated test");
                }));
    }

    /** A rule that peeks at unseen lifetimes, or miscounts those at risk, biases the likelihood's score. */
    @TestFactory
    public Stream<DynamicTest> censorsWithoutBias() {
        return each(plan -> {
            double[] scores = Replicates.run(TESTS, 1, random -> {
                        LogLikelihood likelihood = LogLikelihood.of(
                                UnitExponential.MODEL.family(), plan.simulate(UnitExponential.LAW, random));
                        return likelihood.value(new double[] {1.0001}) - likelihood.value(new double[] {0.9999});
                    })
                    .stream()
                    .mapToDouble(score -> score)
                    .toArray();
            assertEquals(
                    0,
                    Arrays.stream(scores).sum() / Math.sqrt(Vectors.dot(scores, scores)),
                    4,
                    "the mean score, in standard errors");
        });
    }

    @TestFactory
    public Stream<DynamicTest> expectsTheFailuresThatItSimulates() {
        return each(plan -> {
            if (plan instanceof ExpectedFailures able) {
                double expected = able.expectedFailures(UnitExponential.LAW).failures();
                double[] errors = IntStream.range(0, TESTS)
                        .mapToDouble(index -> run(plan, index).failures() - expected)
                        .toArray();
                assertEquals(
                        0,
                        Arrays.stream(errors).sum(),
                        4 * Math.sqrt(Vectors.dot(errors, errors)) + 1e-6 * TESTS,
                        "the total excess of failures");
            }
        });
    }

    private Stream<DynamicTest> each(Consumer<TestPlan> check) {
        Catalog catalog = Catalog.load();
        return plans.stream().map(spec -> DynamicTest.dynamicTest(spec, () -> check.accept(catalog.plan(spec))));
    }

    private static Sample run(TestPlan plan, int index) {
        return plan.simulate(UnitExponential.LAW, Replicates.stream(1, index));
    }

    private static Map<Observation, Double> totals(Sample sample) {
        return sample.observations().stream()
                .collect(Collectors.toMap(row -> row.times(1), Observation::weight, Double::sum));
    }
}
