package io.lifetest.distributions.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula is compiled once it has run some thousands of times, and that must change no digit of a seeded result. */
class CompiledFormulaTest {
    /** The survival at 0.7, with a = 2 and b = 0.5, comes from each law's closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf: (1 - exp(-b*x))^a | 0.9127908756460174
            cdf: pgamma(b*x, a)    | 0.9513289211202631
            pdf: a*b/(1 + b*x)^(a + 1) | 0.5486968449931413
            """)
    void theFirstValuesAndTheLastAgreeToTheBit(String formula, double survival) {
        Model model = Catalog.load().model(formula);
        Law law = Law.of(
                model.family(),
                model.parameters().stream()
                        .mapToDouble(parameter -> parameter.name().equals("a") ? 2 : 0.5)
                        .toArray());
        double[] first = figures(law, 0.7);

        IntStream.range(0, 6000).forEach(i -> figures(law, 0.1 + i / 1000.0));

        assertThat(figures(law, 0.7)).containsExactly(first);
        assertThat(first[0]).isCloseTo(survival, withinPercentage(1e-8));
    }

    private static double[] figures(Law law, double time) {
        return new double[] {law.survival(time), law.logCdf(time), law.logHazard(time), law.timeAtCumulativeHazard(time)
        };
    }
}
