package io.lifetest.distributions.assembly.formula;

import io.lifetest.distributions.assembly.formula.syntax.Formula;

/** A family typed as its survival function. */
public final class SurvivalFormula extends FormulaNotation {
    public SurvivalFormula() {
        super("survival", "survival function", "(b/x)^a; x >= b");
    }

    @Override
    boolean rises() {
        return false;
    }

    @Override
    FormulaFamily family(String familyId, Formula formula) {
        return ClosedForm.of(familyId, formula, formula.algebra.log(formula.value), "-log(%s)");
    }
}
