package io.lifetest.distributions.typed;

import io.lifetest.expressions.TypedFormula;

/** A family typed as its hazard. */
public final class HazardFormula extends FormulaNotation {
    public HazardFormula() {
        super(TypedFormula.HAZARD, "a + b*exp(c*x)");
    }
}
