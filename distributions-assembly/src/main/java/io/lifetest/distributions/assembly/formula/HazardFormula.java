package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.InputException;
import io.lifetest.distributions.assembly.formula.symbolic.Antiderivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import java.util.Optional;

/** A family typed as its hazard. */
public final class HazardFormula extends FormulaNotation {
    public HazardFormula() {
        super("hazard", "hazard", "a + b*exp(c*x)");
    }

    @Override
    boolean isRate() {
        return true;
    }

    @Override
    FormulaFamily family(String familyId, Formula formula) {
        if (formula.lower.is(Double.NEGATIVE_INFINITY)) {
            throw new InputException(
                    "A hazard is integrated from the start of its support, which must be finite; type the cumulative hazard, the cdf or the density.");
        }
        Node logHazard = formula.algebra.log(formula.value);
        return new Antiderivative(formula.algebra, formula.lower)
                .of(formula.value)
                .<FormulaFamily>map(integral -> new ClosedForm(
                        familyId, formula, logHazard, formula.algebra.negate(integral), Optional.empty()))
                .orElseGet(() -> new IntegratedHazard(familyId, formula, logHazard));
    }
}
