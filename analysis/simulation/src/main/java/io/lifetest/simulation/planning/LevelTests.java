package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.simulation.Stopping;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The tests that the levels run under a rule for stopping, and the information that each gives. */
final class LevelTests {
    private static final Law UNIT_HAZARD = Law.fromCumulativeHazard(0, time -> time, hazard -> hazard);

    private final Catalog catalog;
    private final Goal goal;
    private final Stopping stopping;
    private final ExpectedFailures oneUnit;

    LevelTests(Catalog catalog, Goal goal, Stopping stopping) {
        if (!stopping.isAtTime() && goal.law().shareNeverFailing() > 0) {
            throw InputException.of(
                    "Some units of " + goal.law()
                            + " never fail, so a test that waits for failures may never end; give ",
                    Message.option("duration"),
                    ".");
        }
        this.catalog = catalog;
        this.goal = goal;
        this.stopping = stopping;
        this.oneUnit = stopping.isAtTime() ? plan(typeOne(1, stopping.duration())) : untilShare(stopping.share());
    }

    /** Returns the information for each unit of a large test. */
    double[][] perUnit(List<Spec.Argument> conditions) {
        double[][] matrix = goal.information().at(conditions, oneUnit);
        if (!Arrays.stream(matrix).allMatch(row -> Double.isFinite(Vectors.sum(row)))) {
            throw new InputException(
                    "The information does not exist at "
                            + Conditions.of(List.of(conditions)).describe(1)
                            + ", where the law is not smooth in its parameters; narrow the range, or take a parameter as known.");
        }
        return matrix;
    }

    /** Returns the most levels that some units can be spread over, since a level that waits for failures needs one. */
    int mostLevels(int units) {
        return stopping.isAtTime() ? units : (int) Math.ceil(stopping.share() * units - 1e-9);
    }

    List<LevelPlan.Level> levels(List<List<Spec.Argument>> conditions, int[] units) {
        int[] failures = Apportionment.of(
                mostLevels(Arrays.stream(units).sum()),
                Arrays.stream(units).asDoubleStream().toArray());
        return IntStream.range(0, units.length)
                .mapToObj(i -> stopping.isAtTime()
                        ? new LevelPlan.Level(
                                conditions.get(i),
                                units[i],
                                typeOne(units[i], stopping.duration()),
                                units[i] * goal.law().at(conditions.get(i)).cdf(stopping.duration()))
                        : new LevelPlan.Level(
                                conditions.get(i),
                                units[i],
                                "type-2(n=" + units[i] + ", m=" + failures[i] + ")",
                                failures[i]))
                .toList();
    }

    /** Under a time limit the units are independent, so their information adds up. */
    double[][] information(List<LevelPlan.Level> levels) {
        return DesignLoss.sum(
                levels.stream()
                        .map(level -> stopping.isAtTime()
                                ? perUnit(level.conditions())
                                : goal.information().at(level.conditions(), plan(level.scheme())))
                        .toList(),
                i -> stopping.isAtTime() ? levels.get(i).units() : 1);
    }

    /** A large test that waits for a share stops at that quantile, which is one cumulative hazard under every law. */
    private ExpectedFailures untilShare(double share) {
        Sample hazards = plan(share == 1 ? "complete(n=1)" : typeOne(1, -Math.log1p(-share)))
                .expectedFailures(UNIT_HAZARD);
        return law -> {
            Sample.Builder failures = Sample.builder();
            for (Observation node : hazards.observations()) {
                double time = law.timeAtCumulativeHazard(node.lower());
                if (law.support().contains(time)) {
                    failures.add(Observation.failure(time).times(node.weight()));
                }
            }
            return failures.build();
        };
    }

    private ExpectedFailures plan(String spec) {
        return (ExpectedFailures) catalog.plan(spec);
    }

    private static String typeOne(int units, double duration) {
        return "type-1(n=" + units + ", T=" + Text.number(duration) + ")";
    }
}
