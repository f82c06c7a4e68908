package io.lifetest.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.Replicates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each simulator against one that draws every unit's lifetime and applies the published rule literally. */
class UnitByUnitTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Law LAW = CATALOG.model("exponential(rate=1)").law();
    private static final int TESTS = 10_000;
    private static final int UNITS = 10;
    private static final int[] R = {1, 3, 0, 2};
    private static final double T = 0.4;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hybrid-1(n=10, m=4, T=0.4)", "hybrid-2(n=10, m=4, T=0.4)", "progressive-hybrid(R=[1, 3, 0, 2], T=0.4)",
                        "adaptive-2(R=[1, 3, 0, 2], T=0.4)",
                "generalised-hybrid(R=[1, 3, 0, 2], k=3, T=0.4)", "random-removals(n=10, m=4, p=0.3)",
                        "interval-1(n=10, T=[0.4, 0.8], R=[3])", "interval-1(n=10, T=[0.4, 0.8], p=[0.5])"
            })
    void agreesInDistribution(String spec) {
        TestPlan plan = CATALOG.plan(spec);
        List<Sample> quick = Replicates.run(TESTS, 1, random -> plan.simulate(LAW, random));
        List<Sample> literal = Replicates.run(TESTS, 2, random -> new Bench(random).run(spec));
        for (ToDoubleFunction<Sample> statistic : List.<ToDoubleFunction<Sample>>of(
                Sample::failures, Sample::lastTime, sample -> Math.rint(1e9 * sample.crudeRate()))) {
            double[] one = quick.stream().mapToDouble(statistic).sorted().toArray();
            double[] other = literal.stream().mapToDouble(statistic).sorted().toArray();
            int distance = Arrays.stream(one)
                    .mapToInt(x -> Math.abs(Ordering.countBelow(one, x) - Ordering.countBelow(other, x)))
                    .max()
                    .orElseThrow();
            // The 0.1% point of the two-sample Kolmogorov–Smirnov distance.
            assertThat((double) distance / TESTS).isLessThan(1.95 * Math.sqrt(2.0 / TESTS));
        }
        literal.subList(0, 200)
                .forEach(test -> assertThat(plan.sample(test).units()).isEqualTo(UNITS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hybrid-1(n=9, m=2, T=5)                   | comes after the test ended at 2
            hybrid-2(n=9, m=4, T=1)                   | still has 6 units on test
            progressive-hybrid(R=[1, 1, 1], T=2.5)    | comes after the test ended at 2.5
            random-removals(n=9, m=3, p=0.5)          | in the column removed
            interval-1(n=9, T=[1, 2, 4])              | does not match the inspections
            """)
    void refusesARecordThatItsRuleCannotGive(String spec, String message) {
        assertThatThrownBy(() -> CATALOG.plan(spec).sample(1, 2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static final class Bench {
        private final RandomGenerator random;
        private final List<Double> alive = new ArrayList<>();
        private final Sample.Builder seen = Sample.builder();
        private int failures;
        private double now;

        Bench(RandomGenerator random) {
            this.random = random;
            IntStream.range(0, UNITS).forEach(unit -> alive.add(LAW.sample(random)));
            Collections.sort(alive);
        }

        Sample run(String spec) {
            switch (spec.substring(0, spec.indexOf('('))) {
                case "hybrid-1" -> until(Math.min(alive.get(3), T));
                case "hybrid-2" -> until(Math.max(alive.get(3), T));
                case "progressive-hybrid" -> progressively(0);
                case "generalised-hybrid" -> progressively(3);
                case "adaptive-2" -> IntStream.range(0, 4).forEach(i -> withdraw(fail() <= T ? R[i] : 0));
                case "random-removals" ->
                    IntStream.range(0, 4).forEach(i -> {
                        fail();
                        withdraw((int) random.doubles(alive.size() - (4 - failures))
                                .filter(u -> u < 0.3)
                                .count());
                    });
                default -> {
                    inspect(T);
                    withdraw(spec.contains("p=") ? alive.size() / 2 : 3);
                    inspect(2 * T);
                }
            }
            withdraw(UNITS);
            return seen.build();
        }

        private void until(double end) {
            while (!alive.isEmpty() && alive.get(0) <= end) {
                fail();
            }
            now = end;
        }

        private void progressively(int fewest) {
            while (failures < 4 && (failures < fewest || alive.get(0) <= T)) {
                fail();
                withdraw(R[failures - 1]);
            }
            now = Math.max(now, T);
        }

        private void inspect(double time) {
            for (; !alive.isEmpty() && alive.get(0) <= time; alive.remove(0)) {
                seen.add(Observation.between(now, time));
            }
            now = time;
        }

        private double fail() {
            now = alive.remove(0);
            failures++;
            seen.add(Observation.failure(now));
            return now;
        }

        private void withdraw(int units) {
            for (int unit = 0; unit < units && !alive.isEmpty(); unit++) {
                alive.remove(random.nextInt(alive.size()));
                seen.add(Observation.censored(now));
            }
        }
    }
}
