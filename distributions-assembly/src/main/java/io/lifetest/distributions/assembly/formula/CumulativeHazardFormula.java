package io.lifetest.distributions.assembly.formula;

import io.lifetest.distributions.assembly.formula.syntax.Formula;

/** A family typed as its cumulative hazard. */
public final class CumulativeHazardFormula extends FormulaNotation {
    public CumulativeHazardFormula() {
        super("cumhazard", "cumulative hazard (cumhazard)", "exp(a*x - b/x)");
    }

    @Override
    FormulaFamily family(String familyId, Formula formula) {
        return ClosedForm.of(familyId, formula, formula.algebra.negate(formula.value), "%s");
    }
}
