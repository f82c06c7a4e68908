package io.lifetest.distributions.typed;

import io.lifetest.expressions.TypedFormula;

/** A family typed as its survival function. */
public final class SurvivalFormula extends FormulaNotation {
    public SurvivalFormula() {
        super(TypedFormula.SURVIVAL, "(b/x)^a; x >= b");
    }
}
