package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.Rerun;
import io.lifetest.plans.Information;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law of competing causes, and tests that are simulated under it. Values follow from closed forms. */
class CauseLawTest {
    private static Law law(String first, String second, Masking masking) {
        return Causes.of(List.of("a", "b"))
                .withModel("b=" + second, Tested.CATALOG)
                .withMasking(masking)
                .model(Tested.CATALOG.model(first))
                .law();
    }

    private static double value(String quantity, Law law) {
        return Tested.CATALOG.quantity(quantity).valueFor(law);
    }

    /** With one shape the hazards are proportional, so a cause has the same share at every time. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.6, 1, 4, 60})
    void proportionalHazards(double shape) {
        Law law = law("weibull(shape=" + shape + ", scale=10)", "weibull(shape=" + shape + ", scale=11)", Masking.NONE);
        double share = 1 / (1 + Math.pow(10 / 11.0, shape));
        assertThat(value("share(cause=a)", law)).isCloseTo(share, within(1e-10));
        assertThat(value("incidence(9.5, cause=a)", law))
                .isCloseTo(share * -Math.expm1(-Math.pow(0.95, shape) / share), within(1e-10));
        assertThat(value("quantile(0.5)", law))
                .isCloseTo(10 * Math.pow(share * Math.log(2), 1 / shape), withinPercentage(1e-10));
        assertThat(value("reliability(10, without=b)", law)).isCloseTo(Math.exp(-1), within(1e-14));
        assertThat(value("mean", law))
                .isCloseTo(Math.pow(share, 1 / shape) * value("mean(cause=a)", law), withinPercentage(1e-5));
        assertThat(value("reliability(11, cause=b)", law)).isCloseTo(Math.exp(-1), within(1e-14));
    }

    /** A normal comes first with the chance that the difference of the two is negative: pnorm(1/sqrt(5)) in R. */
    @ParameterizedTest
    @ValueSource(strings = {"normal", "lognormal"})
    void theFirstOfTwoNormals(String family) {
        assertThat(value("share(cause=a)", law(family + "(mu=0, sigma=1)", family + "(mu=1, sigma=2)", Masking.NONE)))
                .isCloseTo(0.672639576990712, within(1e-9));
    }

    /** The second strikes first if the first outlives it: (2/3)·(1/2), since both are Pareto from 2 on. */
    @Test
    void supportsThatStartApart() {
        Law law = law("pareto(shape=1, threshold=1)", "pareto(shape=2, threshold=2)", Masking.NONE);
        assertThat(value("share(cause=b)", law)).isCloseTo(1 / 3.0, within(1e-10));
        assertThat(value("incidence(1.5, cause=b)", law)).isZero();
    }

    @Test
    void aSimulatedTestIsMaskedAsAsked() {
        Law law = law("exponential(rate=3)", "exponential(rate=1)", Masking.withChance(0.2));
        Sample sample = Rerun.under(Tested.CATALOG.plan("complete(n=5000)")).simulate(law, new SplittableRandom(1));
        Map<Integer, Double> counts = sample.observations().stream()
                .collect(Collectors.groupingBy(
                        Observation::cause, Collectors.summingDouble(row -> row.weight() / 5000)));
        assertThat(counts.get(0)).isCloseTo(0.2, within(0.02));
        assertThat(counts.get(1)).isCloseTo(0.6, within(0.02));
        assertThat(Masking.seenIn(sample, 2).findings(2).get(2).chance()).isCloseTo(counts.get(0), within(1e-9));
    }

    /** For the log rates, m failures give m·(share² + found·share·(1 − share)) about each. */
    @Test
    void maskingCostsInformation() {
        Law law = law("exponential(rate=3)", "exponential(rate=1)", Masking.withChance(0.2));
        double[][] information =
                new Information(Model.of(law.family()), law).under(Tested.CATALOG.plan("type-2(n=30, m=20)"), 1);
        assertThat(information[0][0]).isCloseTo(20 * (0.5625 + 0.8 * 0.1875), within(1e-5));
        assertThat(information[0][1]).isCloseTo(20 * 0.2 * 0.1875, within(1e-5));
    }

    @Test
    void aPlanKeepsTheCausesOfTheRecordThatItCompletes() {
        Sample completed = GroupPlans.complete(
                Tested.CATALOG.plan("progressive-2(R=[2, 0, 1])"),
                Tested.pooled("9/1", "4/12", "6/2"),
                String::valueOf);
        assertThat(completed.observations())
                .isEqualTo(Tested.pooled("4/12", "4+*2", "6/2", "9/1", "9+").observations());
    }
}
