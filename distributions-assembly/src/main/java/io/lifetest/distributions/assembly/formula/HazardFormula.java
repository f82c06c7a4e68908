package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.InputException;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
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
        Algebra algebra = formula.algebra;
        Node logHazard = algebra.log(formula.value);
        return new Antiderivative(algebra, formula.lower, term -> Optional.empty())
                .of(formula.value)
                .<FormulaFamily>map(integral ->
                        new ClosedForm(familyId, formula, logHazard, algebra.negate(integral), Optional.empty()))
                .or(() -> bySubstitution(familyId, formula))
                .orElseGet(() -> new IntegratedHazard(familyId, formula, logHazard));
    }

    /** The hazard is derived anew, since one that was typed as a density over a survival function cancels in its tail. */
    private static Optional<ClosedForm> bySubstitution(String familyId, Formula formula) {
        return new Antiderivative(formula.algebra, formula.lower, term -> IntegralInHazard.of(formula, term))
                .of(formula.value)
                .map(integral -> ClosedForm.of(familyId, formula, formula.algebra.negate(integral), Optional.empty()));
    }
}
