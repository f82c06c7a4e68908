package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Specs that nest formulas, generators and plans. */
class SpecTextTest {
    private static final Catalog CATALOG = Catalog.load();

    @Test
    void aModelsTextReadsBackAsTheSameModel() {
        for (String text : List.of(
                "cdf: 1 - (b/x)^a; x >= b; a = 2",
                "exponentiated(hazard: a*x; a=3, a=2)",
                "truncated(weibull(shape=2), upper=3, scale=1)")) {
            Model model = CATALOG.model(text);
            assertThat(CATALOG.model(model.toString())).hasToString(model.toString());
            assertThat(CATALOG.model(model.toString()).fixedValues()).isEqualTo(model.fixedValues());
        }
    }

    /** Mutations of valid specs reach far deeper into both parsers than random characters would. */
    @Test
    void anyTextGivesAModelOrAnInputException() {
        List<String> seeds = List.of(
                "cdf: 1 - exp(1 - (1 + b*x)^a); x >= 0",
                "hazard: k/s * (x/s)^(k-1)",
                "cumhazard: sqrt(x)*a + log(1 + x^2); a in (0, 1)",
                "mixture(weibull(shape=2), survival: (1 + x)^-a, p=0.5)",
                "truncated(power(nh), lower=1e-3, upper=5)",
                "progressive-1(n=9, T=[1, 2], R=[0*1])");
        List<String> pieces = List.of(
                "(", ")", "[", "]", ",", ";", ":", "=", "^", "*", "/", "-", "+", "x", "a", "0", "1", "1e308", "1e999",
                "exp(", "log(", " real", ">", "\u0000", "é", "");
        SplittableRandom random = new SplittableRandom(1);
        int accepted = 0;
        int trials = 400 * Integer.getInteger("lifetest.effort", 1);
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(trial % seeds.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int place = random.nextInt(text.length());
                text.replace(place, place + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                Object read =
                        trial % seeds.size() == 5 ? CATALOG.plan(text.toString()) : CATALOG.model(text.toString());
                assertThat(read).isNotNull();
                accepted++;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).as(text.toString()).matches("(?s).{20,}[.?]");
            }
        }
        assertThat(accepted).isBetween(trials / 120, trials / 2);
    }

    @Test
    void aGeneratorAppliedInCodeGivesTheModelThatItsSpecDoes() {
        Catalog catalog = Catalog.load();
        Model typed = catalog.model("survival: exp(-a*x)");
        Model weibull = catalog.model("weibull(shape=2)");
        Model made = catalog.generate("mixture", catalog.generate("marshall-olkin(alpha=3)", weibull), typed);
        Model read = catalog.model("mixture(marshall-olkin(weibull(shape=2), alpha=3), survival: exp(-a*x))");
        assertThat(made).hasToString(read.toString());
        assertThat(Probe.law(made, 1).survival(0.7))
                .isEqualTo(Probe.law(read, 1).survival(0.7));
    }
}
