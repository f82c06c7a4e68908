package io.lifetest.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.Syntax.Name;
import io.lifetest.expressions.Syntax.Numeral;
import io.lifetest.expressions.Syntax.Operation;
import io.lifetest.expressions.Syntax.Operator;
import io.lifetest.expressions.WrittenFormula.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class WrittenFormulaTest {
    private static WrittenFormula read(String text) {
        return WrittenFormula.of(Spec.parse(text)).orElseThrow();
    }

    @Test
    void nothingIsRewrittenAndAPowerBindsTighterThanASign() {
        Syntax argument = new Syntax.Negated(new Operation(new Name("x"), Operator.POWER, new Numeral(1)));
        assertThat(read("survival: 1*Φ[−x**1]").value())
                .isEqualTo(new Operation(new Numeral(1), Operator.TIMES, new Syntax.Call("pnorm", List.of(argument))));
    }

    @Test
    void theClausesKeepTheirEnds() {
        WrittenFormula formula = read("cdf: (x/b)^a; x <= b; a > 1; b = 2");
        assertThat(formula.function()).isEqualTo(TypedFormula.CDF);
        assertThat(formula.ranges())
                .containsExactlyInAnyOrder(
                        new Range(new Numeral(0), false, "x", true, new Name("b")),
                        new Range(new Numeral(1), false, "a", false, new Numeral(Double.POSITIVE_INFINITY)));
        assertThat(formula.fixed()).hasToString("[b=2]");
    }

    @Test
    void anotherSpecIsNoFormula() {
        assertThat(WrittenFormula.of(Spec.parse("weibull(shape=2)"))).isEmpty();
        assertThat(WrittenFormula.of(Spec.parse("odds: a*x"))).isEmpty();
    }
}
