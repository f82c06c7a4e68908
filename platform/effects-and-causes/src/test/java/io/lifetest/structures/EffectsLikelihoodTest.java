package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The likelihood against the groups' laws taken row by row, and its derivatives against differences of those. */
class EffectsLikelihoodTest {
    private static final Tested DATA = Tested.of(
            "load site",
            "1.34 1 north",
            "0.9+*2 2 north",
            "2.4@0.5 4 north",
            "0-1.5*3 3 north",
            "1.4-2.4@1 5 north",
            "0+ 2 south",
            "1.11 1 south",
            "3.7+*0.5@2 2 south",
            "1.7*2 4 south",
            "0-3@1 3 south",
            "0.8 2.5 south");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull                             | life ~ log(load)*site + load; hazard ~ site
            lognormal                           | life ~ eyring(load); sigma ~ load; mu ~ site
            gamma                               | hazard ~ load; life ~ site; shape ~ sqrt(load)
            gompertz                            | hazard ~ eyring(load) + site
            mixture(weibull, exponential)       | life ~ load; p ~ site
            exponentiated(loglogistic)          | hazard ~ site; life ~ load
            normal                              | life ~ load; sigma ~ site; hazard ~ site
            pareto                              | life ~ load; hazard ~ site
            hazard: a/(1 + x^k)                 | life ~ site; k ~ load
            """)
    void itAgreesWithTheLaws(String family, String effects) {
        Model model = DATA.model(family, effects, "load=2");
        double[] values = Probe.law(model, 0).values();
        for (int i = 0; i < values.length; i++) {
            values[i] *= model.parameters().get(i).isCoefficient()
                    ? 4
                    : model.parameters().get(i).name().equals("threshold") ? 0.1 : 1;
        }
        Objective byRows = shifts -> {
            Law law = Law.of(model.family(), values);
            for (int i = 0; i < shifts.length; i++) {
                law = Probe.moved(law, i, shifts[i]);
            }
            return rowByRow(law);
        };
        Expansion expected = byRows.expand(new double[values.length]);
        LikelihoodTerms terms =
                model.regression().orElseThrow().likelihood(DATA.sample()).orElseThrow();
        double[] gradient = new double[values.length];
        double[] alone = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        assertThat(new double[] {
                    terms.sum(values, 0, new double[0], new double[0][]),
                    terms.sum(values, 1, alone, new double[0][]),
                    terms.sum(values, 2, gradient, hessian)
                })
                .containsOnly(new double[] {expected.value()}, within(1e-9));
        assertThat(alone).containsExactly(gradient, within(1e-10));
        assertThat(gradient).containsExactly(expected.gradient(), within(1e-6 * Vectors.largest(expected.gradient())));
        for (int i = 0; i < values.length; i++) {
            assertThat(Arrays.copyOf(hessian[i], i + 1))
                    .containsExactly(
                            Arrays.copyOf(expected.hessian()[i], i + 1),
                            within(1e-5 * Vectors.largestOnDiagonal(expected.hessian())));
        }
    }

    private static double rowByRow(Law whole) {
        return DATA.sample().observations().stream()
                .mapToDouble(row -> {
                    Law law = whole.inGroup(row.group());
                    double term = row.lower() == row.upper()
                            ? law.logDensity(row.lower())
                            : Math.log(law.survival(row.survivedTo()) - law.survival(row.upper()));
                    return row.weight() * (term - law.logSurvival(row.observedFrom()));
                })
                .sum();
    }
}
