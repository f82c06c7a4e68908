package io.lifetest.assessment.curves;

import static io.lifetest.assessment.curves.Examples.CATALOG;
import static io.lifetest.assessment.curves.Examples.FANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Values with no other source named are worked out by hand. */
class PointsTest {
    private static final Sample SMALL = Sample.of(List.of(
            Observation.failure(1),
            Observation.censored(2),
            Observation.failure(3),
            Observation.censored(4),
            Observation.failure(6)));

    private static void assertCurve(Curve curve, double[] x, double... y) {
        assertThat(curve.x()).containsExactly(x, within(1e-9));
        assertThat(curve.y()).containsExactly(y, within(1e-9));
    }

    private static double[] at(double... places) {
        return places;
    }

    /** Johnson's adjusted ranks are 1, 2.25 and 4.125, and Benard's shares (rank - 0.3) / (n + 0.4). */
    @Test
    void medianRanks() {
        SampleCurves data = new SampleCurves(SMALL);
        assertCurve(
                data.plottingPositions().withHeights(hazard -> -Math.expm1(-hazard)),
                at(1, 3, 6),
                0.7 / 5.4,
                1.95 / 5.4,
                3.825 / 5.4);
        assertThat(data.suspensions()).containsExactly(2, 4);
    }

    @Test
    void kaplanMeierCornersAndTheirHistogram() {
        SampleCurves data = new SampleCurves(SMALL);
        assertCurve(data.survival(), at(0, 1, 1, 3, 3, 6, 6, 6), 1, 1, 0.8, 0.8, 8.0 / 15, 8.0 / 15, 0, 0);
        assertCurve(data.histogram().bars(), at(0, 2, 4), 0.1, 2.0 / 15, 4.0 / 15);
    }

    @Test
    void inspectedUnitsAreDrawnAtTheirInspections() {
        SampleCurves data = new SampleCurves(Sample.of(List.of(
                Observation.between(0, 5).times(2),
                Observation.between(5, 9).times(3),
                Observation.censored(9).times(5))));
        assertCurve(data.plottingPositions(), at(5, 9), -Math.log(0.8), -Math.log(0.5));
        assertCurve(data.survival(), at(0, 0, 5, 5, 9, 9), 1, 1, 0.8, 0.8, 0.5, 0.5);
    }

    @Test
    void unitsOnTest() {
        UnitsOnTest units = UnitsOnTest.of(SMALL);
        assertCurve(units.failures(), at(1, 3, 6), 4, 2, 0);
        assertCurve(units.withdrawals().lower(), at(2, 4), 3, 1);
        assertCurve(units.withdrawals().upper(), at(2, 4), 4, 2);
        assertCurve(units.count(), at(0, 1, 1, 2, 2, 3, 3, 4, 4, 6, 6), 5, 5, 4, 4, 3, 3, 2, 2, 1, 1, 0);
    }

    /** From R: survfit's mid-steps and restricted means, and plnorm, qlnorm and integrate at survreg's estimates. */
    @Test
    void theFansAgainstTheirLaw() {
        FittedSample both = FittedSample.of("", Examples.fit("lognormal", FANS));
        assertThat(both.shares().x()[9]).isCloseTo(0.248772321, within(1e-8));
        assertThat(both.shares().y()[9]).isCloseTo(0.262735797, within(1e-6));
        assertThat(both.quantiles().x()[9]).isCloseTo(8134.534266, within(0.01));
        assertThat(both.quantiles().y()[9]).isEqualTo(8750);
        assertThat(both.data().totalTimeOnTest().x()[5]).isCloseTo(0.373352457, within(1e-8));
        assertThat(both.data().totalTimeOnTest().y()[5]).isCloseTo(0.267339006, within(1e-8));
        assertThat(both.totalTimeOnTest().orElseThrow().y()[50]).isCloseTo(0.471737187, within(1e-5));
    }

    /** The first failure, at 170 degrees, with survreg's median and plnorm's cumulative hazard. */
    @Test
    void theMotorsResiduals() {
        FittedLaw fitted = Examples.motors();
        Curve failed = Units.ofResiduals(fitted.law(), fitted.sample()).failed();
        assertThat(failed.size()).isEqualTo(17);
        assertThat(failed.x()[0]).isCloseTo(5108.479379, within(0.01));
        assertThat(failed.y()[0]).isCloseTo(0.038113308, within(1e-6));
    }

    /** With no memory, survival from an entry at 10 is exp(-rate (t - 10)). */
    @Test
    void aLawStartsWhereLateEntriesDo() {
        Sample late = Sample.of(List.of(
                Observation.failure(12).enteredAt(10), Observation.failure(16).enteredAt(10)));
        assertCurve(
                FittedSample.of("", Examples.fit("exponential", late)).fitted().survival(at(10, 14)),
                at(10, 14),
                1,
                Math.exp(-1));
    }

    /** Exponential causes with rates 2/16 and 1/16 share each 1 - exp(-3t/16) as 2 to 1. */
    @Test
    void incidences() {
        Sample sample = SMALL.map(row -> row.isFailure() ? row.causedBy(row.lower() == 3 ? 2 : 1) : row);
        Model model = Causes.of(List.of("a", "b"))
                .model(CATALOG.model("exponential"), Effects.NONE, Conditions.NONE, List.of());
        Incidence second = Incidence.of(FittedSample.of("", Examples.fit(FitRequest.of(model, sample))), at(4))
                .get(1);
        assertThat(second.fitted().y()[0]).isCloseTo(-Math.expm1(-0.75) / 3, within(1e-7));
        assertCurve(second.observed(), at(0, 1, 1, 3, 3, 6, 6, 6), 0, 0, 0, 0, 4.0 / 15, 4.0 / 15, 4.0 / 15, 4.0 / 15);
    }

    /** The autocorrelations are from R's acf. Evenly spread draws have a level density. */
    @Test
    void draws() {
        LifetimeDistribution family = CATALOG.model("exponential").family();
        PosteriorCurves chain = new PosteriorCurves(Draws.ofChains(family, at(1, 3, 2, 5, 4, 7, 6, 9), 1), 0);
        assertThat(chain.autocorrelation(Domain.REAL).y()).startsWith(at(1, 0.335526316, 0.420426065), within(1e-8));
        assertCurve(chain.traces().get(0), at(0, 1, 2, 3, 4, 5, 6, 7), 1, 3, 2, 5, 4, 7, 6, 9);
        Histogram even = new PosteriorCurves(Draws.ofChains(family, Curve.grid(1, 5, 39_999, false), 1), 0).histogram();
        assertThat(even.bars().y()).hasSize(40);
        assertThat(List.of(even.bars().heights().getMin(), even.bars().heights().getMax()))
                .allMatch(height -> Math.abs(height - 0.25) < 5e-4);
    }

    @Test
    void aLawsOwnCurves() {
        List<Law> laws = List.of(CATALOG.model("weibull(shape=2, scale=1)").law());
        assertCurve(LawCurves.ofHazard(laws, at(1, 2)).curves().get(0), at(1, 2), 2, 4);
        assertThat(LawCurves.ofDensity(laws, at(0, 1)).curves().get(0).y())
                .usingComparatorWithPrecision(1e-12)
                .endsWith(2 / Math.E);
        assertThat(LawCurves.span(laws).high()).isCloseTo(Math.sqrt(-Math.log(0.02)), within(1e-9));
    }
}
