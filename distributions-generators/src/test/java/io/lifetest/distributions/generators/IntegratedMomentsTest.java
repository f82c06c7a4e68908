package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.io.IOException;
import java.util.List;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moments of laws that have no formula for them here, against the textbook's formulas. */
class IntegratedMomentsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final String WEIBULL = "cumhazard: (x/s)^k";

    /**
     * In turn: a tail that underflows inside its formula, a kink, a bounded support, a rare and far second mode, a step, and a law
     * that spans a hundred powers of ten. The last has the moments 50! and 100!.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf: (1 - exp(-x))*(1 + exp(-x)/2)                          | 0.75     | 0.8291561975888500
            pdf: exp(-abs(x - 3))/2; x real                             | 3        | 1.4142135623730951
            cdf: x^0.1; 0 < x < 1                                       | 0.0909090909090909 | 0.1983799002145385
            survival: (exp(-x) + 1e-20*exp(-x/1e25))/(1 + 1e-20)        | 100001   | 1.4142135623730951e15
            cumhazard: x^1e6                                            | 0.9999994227853242 | 1.2825481526175622e-6
            cumhazard: x^0.02                                           | 3.0414093201713376e64 | 9.660549437994929e78
            """)
    void anAwkwardLawKeepsItsMeanAndDeviation(String model, double mean, double deviation) {
        Law law = CATALOG.model(model).law();

        assertThat(law.mean()).isCloseTo(mean, withinPercentage(1e-7));
        assertThat(CATALOG.quantity("standard-deviation").valueFor(law)).isCloseTo(deviation, withinPercentage(1e-6));
    }

    /** Their squares overflow at 1e154, where each tail then seems to end. */
    @Test
    void aHeavyTailThatOverflowsStillLacksItsMoments() {
        assertThat(CATALOG.model("pdf: 1/(pi*(1 + x^2)); x real").law().mean()).isInfinite();
        assertThat(CATALOG.quantity("standard-deviation")
                        .valueFor(CATALOG.model("survival: 1/(1 + x^2)").law()))
                .isInfinite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "standard-deviation", "skewness", "kurtosis", "moment(-0.5)"})
    void theDerivativesAreThoseOfWeibullsFormulas(String name) {
        Model model = CATALOG.model(WEIBULL);
        double[] logs = {Math.log(300), Math.log(1.7)};
        Objective formula = at -> weibull(name, Math.exp(at[0]), Math.exp(at[1]));
        Expansion expected = formula.expand(logs);
        double[] gradient = new double[2];
        double[][] hessian = Vectors.square(2);

        assertThat(Quantities.parse(name).derivatives(Law.of(model.family(), 300, 1.7), gradient, hessian))
                .hasValueCloseTo(expected.value(), within(1e-10));
        assertThat(gradient).containsExactly(expected.gradient(), within(1e-7));
        assertThat(hessian[0]).containsExactly(expected.hessian()[0], within(1e-5));
        assertThat(hessian[1]).containsExactly(expected.hessian()[1], within(1e-5));
    }

    /** Lomax's residual life is (s + t)/(a − 1), so here its logarithm has the slopes s/(s + t) and −a/(a − 1) by log s and log a. */
    @Test
    void soAreThoseOfAResidualLife() {
        Law law = Law.of(CATALOG.model("survival: (1 + x/s)^-a").family(), 2, 3);
        double[] gradient = new double[2];
        double[][] hessian = Vectors.square(2);

        assertThat(Quantities.parse("mean-residual-life(6)").derivatives(law, gradient, hessian))
                .hasValueCloseTo(Math.log(4), within(1e-10));
        assertThat(gradient).containsExactly(new double[] {0.25, -1.5}, within(1e-7));
        assertThat(hessian[0]).containsExactly(new double[] {0.1875, 0}, within(1e-6));
        assertThat(hessian[1]).containsExactly(new double[] {0, 0.75}, within(1e-6));
    }

    /** The family weibull has a formula for its mean. */
    @Test
    void theProfileIntervalIsThatOfTheFormula() throws IOException {
        Interval expected = intervalOfMean("weibull");
        Interval found = intervalOfMean(WEIBULL);

        assertThat(found.low()).isCloseTo(expected.low(), withinPercentage(1e-4));
        assertThat(found.high()).isCloseTo(expected.high(), withinPercentage(1e-4));
    }

    private static Interval intervalOfMean(String model) throws IOException {
        FitRequest request = FitRequest.of(CATALOG.model(model), Examples.sample("pumps"))
                .withQuantities(List.of(Quantities.parse("mean")));
        return CATALOG.method("ml").fit(request).quantities().get(0).interval().orElseThrow();
    }

    /** Gives the logarithm of all but the skewness. */
    private static double weibull(String name, double scale, double shape) {
        double m1 = Gamma.value(1 + 1 / shape);
        double m2 = Gamma.value(1 + 2 / shape);
        double m3 = Gamma.value(1 + 3 / shape);
        double m4 = Gamma.value(1 + 4 / shape);
        double variance = m2 - m1 * m1;
        return switch (name) {
            case "mean" -> Math.log(scale * m1);
            case "standard-deviation" -> Math.log(scale * Math.sqrt(variance));
            case "skewness" -> (m3 - 3 * m1 * variance - m1 * m1 * m1) / Math.pow(variance, 1.5);
            case "kurtosis" ->
                Math.log((m4 - 4 * m1 * m3 + 6 * m1 * m1 * m2 - 3 * Math.pow(m1, 4)) / variance / variance);
            default -> Math.log(Gamma.value(1 - 0.5 / shape) / Math.sqrt(scale));
        };
    }
}
