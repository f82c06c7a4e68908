package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.SpansGroups;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What must hold for every test plan. The units last about 1, under a constant, a rising and a falling hazard, so choose any
 * fixed times to suit. A plan that {@link SpansGroups} is given two groups.
 */
@API(status = API.Status.STABLE)
public abstract class SchemeContract {
    private static final int TESTS = 4000;
    private static final List<Law> LAWS =
            List.of(UnitExponential.LAW, ContractWeibull.law(2, 1.3), ContractWeibull.law(0.7, 0.8));

    private final List<String> plans;

    /** Takes one or more specs, such as {@code type-2(n=20, m=8)}. */
    protected SchemeContract(String plan, String... more) {
        plans = Stream.concat(Stream.of(plan), Stream.of(more)).toList();
    }

    @TestFactory
    public Stream<DynamicTest> repeatsFromItsSpecAndItsGenerator() {
        Catalog catalog = Catalog.load();
        return each((plan, law) -> assertEquals(
                run(plan, law, 0).observations(),
                run(catalog.plan(plan.spec().toString()), law, 0).observations()));
    }

    @TestFactory
    public Stream<DynamicTest> acceptsItsOwnTestsAndLosesNoUnit() {
        return each((plan, law) -> IntStream.range(0, 200)
                .mapToObj(index -> run(plan, law, index))
                .forEach(test -> {
                    assertEquals(run(plan, law, 0).units(), test.units(), "the number of units");
                    assertEquals(totals(test), totals(plan.sample(test)), "the sample made from a simulated test");
                }));
    }

    /** A rule that ignores the law, peeks at unseen lifetimes or miscounts those at risk biases the likelihood's score. */
    @TestFactory
    public Stream<DynamicTest> censorsWithoutBias() {
        return each((plan, law) -> {
            List<LogLikelihood> tests =
                    Replicates.run(TESTS, 1, random -> LogLikelihood.of(law.family(), plan.simulate(law, random)));
            for (int i = 0; i < law.values().length; i++) {
                double[] above = law.values();
                double[] below = law.values();
                above[i] *= 1.0001;
                below[i] *= 0.9999;
                double[] scores = tests.stream()
                        .mapToDouble(test -> test.value(above) - test.value(below))
                        .toArray();
                assertEquals(
                        0,
                        Arrays.stream(scores).sum() / Math.sqrt(Vectors.dot(scores, scores)),
                        4,
                        "the mean score under " + law + ", in standard errors");
            }
        });
    }

    @TestFactory
    public Stream<DynamicTest> expectsTheFailuresThatItSimulates() {
        return each((plan, law) -> {
            if (plan instanceof ExpectedFailures able) {
                double expected = able.expectedFailures(law).failures();
                double[] errors = IntStream.range(0, TESTS)
                        .mapToDouble(index -> run(plan, law, index).failures() - expected)
                        .toArray();
                assertEquals(
                        0,
                        Arrays.stream(errors).sum(),
                        4 * Math.sqrt(Vectors.dot(errors, errors)) + 1e-6 * TESTS,
                        "the total excess of failures under " + law);
            }
        });
    }

    private Stream<DynamicTest> each(BiConsumer<TestPlan, Law> check) {
        Catalog catalog = Catalog.load();
        return plans.stream()
                .map(spec -> DynamicTest.dynamicTest(spec, () -> {
                    TestPlan plan = catalog.plan(spec);
                    (plan instanceof SpansGroups ? TwoGroups.LAWS : LAWS).forEach(law -> check.accept(plan, law));
                }));
    }

    private static Sample run(TestPlan plan, Law law, int index) {
        return plan.simulate(law, Replicates.stream(1, index));
    }

    private static Map<Observation, Double> totals(Sample sample) {
        return sample.observations().stream()
                .collect(Collectors.toMap(row -> row.times(1), Observation::weight, Double::sum));
    }
}
