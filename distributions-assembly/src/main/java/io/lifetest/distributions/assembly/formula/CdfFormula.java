package io.lifetest.distributions.assembly.formula;

import io.lifetest.distributions.assembly.formula.syntax.Formula;

/** A family typed as its cdf. */
public final class CdfFormula extends FormulaNotation {
    public CdfFormula() {
        super("cdf", "cdf", "1 - exp(-(x/s)^k)");
    }

    @Override
    FormulaFamily family(String familyId, Formula formula) {
        return ClosedForm.of(
                familyId, formula, formula.algebra.log(formula.algebra.oneMinus(formula.value)), "-log(1 - (%s))");
    }
}
