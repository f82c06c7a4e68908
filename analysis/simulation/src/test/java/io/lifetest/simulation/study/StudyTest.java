package io.lifetest.simulation.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Bound;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.planning.Appraisal;
import io.lifetest.simulation.planning.Goal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    private static final Catalog CATALOG = Catalog.load();

    static Study study(String model, String truth, String scheme, int replications, String... targets) {
        StudyDesign.Analysis ml = new StudyDesign.Analysis(
                "ml",
                model,
                List.of(),
                StudyDesign.Competition.NONE,
                "",
                "ml",
                "wald",
                0.95,
                Bound.BOTH,
                "",
                "",
                targets.length > 0 ? List.of("plug-in") : List.of(),
                "mean");
        return new Study(
                new StudyDesign(
                        model,
                        StudyDesign.Stresses.NONE,
                        StudyDesign.Competition.NONE,
                        List.of(truth),
                        List.of(scheme),
                        List.of(),
                        List.of(targets),
                        List.of(ml),
                        replications,
                        1,
                        0.03),
                CATALOG);
    }

    static List<Row> run(Study study, int threads) {
        StudyTotals studyTotals = new StudyTotals(study);
        try (Workers workers = Workers.local(study, threads)) {
            workers.run(0, 0, (int) study.size(), part -> part.forEach(studyTotals::add));
        }
        return studyTotals.rows();
    }

    /** With m failures the estimate is m·rate/Gamma(m): bias rate/(m − 1), and MSE rate²(m + 2)/((m − 1)(m − 2)). */
    @Test
    void matchesTheExactMomentsOfTheExponentialRate() {
        Row row = run(study("exponential", "rate=2", "progressive-2(R=[5, 0^8, 3])", 40_000), 2)
                .get(0);
        assertWithinError(row.get(Measure.BIAS), 2.0 / 9);
        assertWithinError(row.get(Measure.MSE), 4.0 * 12 / 72);
        assertWithinError(row.get(Measure.RELATIVE_ABSOLUTE_BIAS), 1.0 / 9);
        assertWithinError(row.get(Measure.MEDIAN), 20 / 9.668714615);
        assertWithinError(row.get(Measure.LENGTH), 2 * 1.959964 * 20 / 9 / Math.sqrt(10));
        assertWithinError(
                row.get(Measure.DURATION),
                (1.0 / 18
                                + IntStream.rangeClosed(4, 12)
                                        .mapToDouble(atRisk -> 1.0 / atRisk)
                                        .sum())
                        / 2);
        assertThat(row.get(Measure.BIAS).error()).isCloseTo(20.0 / 9 / Math.sqrt(8 * 40_000.0), withinPercentage(3));
        assertThat(row.dominated()).isFalse();
    }

    /** The wait for the first of 3 has variance 1/9, and its estimated mean adds 1/(9m). */
    @Test
    void measuresPredictionError() {
        Row row = run(study("exponential", "rate=1", "type-2(n=8, m=5)", 4000, "censored(ranks=[1])"), 2)
                .get(1);
        assertThat(row.label().quantity()).endsWith("withdrawal 1 rank 1");
        assertWithinError(row.get(Measure.MSE), 1.2 / 9);
        assertWithinError(
                row.get(Measure.COVERAGE),
                Math.pow(1 - Math.log(0.975) / 5, -5) - Math.pow(1 - Math.log(0.025) / 5, -5));
    }

    /** Five units all survive to 0.2 with probability 1/e. */
    @Test
    void countsEveryReplicationThatItCannotUse() {
        Row empty = run(study("exponential", "rate=1", "type-1(n=5, T=0.2)", 2000), 2)
                .get(0);
        assertThat(empty.counts().withoutFailure() / 2000.0).isCloseTo(Math.exp(-1), within(0.035));
        assertThat(empty.counts().failed())
                .isEqualTo(empty.counts().withoutFailure())
                .isEqualTo(2000 - empty.used().estimates());

        Row ridge = run(study("nh", "alpha=1, lambda=1.5", "type-2(n=30, m=15)", 100), 2)
                .get(0);
        assertThat(ridge.counts().boundary())
                .isGreaterThan(20)
                .isEqualTo(100 - ridge.used().estimates());
    }

    /** With two failures the rate's estimate has no variance. */
    @Test
    void flagsAnMseThatDoesNotExist() {
        assertThat(run(study("exponential", "rate=1", "complete(n=2)", 2000), 2)
                        .get(0)
                        .dominated())
                .isTrue();
    }

    @Test
    void resultsDoNotDependOnTheThreadCount() {
        Study study = study("weibull", "shape=2, scale=1", "type-2(n=9, m=6)", 500);
        assertThat(run(study, 1)).isEqualTo(run(study, 7));
    }

    /** Large-sample standard errors hold to a few percent with about a hundred failures. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "progressive-2(R=[50, 0^98, 50])",
                "progressive-hybrid(R=[1^150], T=1)",
                "interval-1(n=200, T=[0.5, 1, 1.5], R=[20, 20])",
                "random-removals(n=200, m=120, p=0.02)"
            })
    void plannedStandardErrorsMatchAStudys(String scheme) {
        Goal goal = new Goal(
                CATALOG.model("weibull"),
                CATALOG.model("weibull(shape=2, scale=1)").law(),
                List.of());
        List<Goal.Precision> planned =
                Appraisal.of(goal, CATALOG.plan(scheme), 1).precisions();
        List<Row> rows = run(study("weibull", "shape=2, scale=1", scheme, 2000), 2);
        for (int i = 0; i < 2; i++) {
            assertThat(rows.get(i).get(Measure.RMSE).value())
                    .isCloseTo(planned.get(i).standardError(), withinPercentage(8));
        }
    }

    private static void assertWithinError(Figure figure, double exact) {
        assertThat(figure.value()).isCloseTo(exact, within(3.5 * figure.error()));
    }
}
