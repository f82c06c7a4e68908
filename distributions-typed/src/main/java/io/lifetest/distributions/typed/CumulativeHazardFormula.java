package io.lifetest.distributions.typed;

import io.lifetest.expressions.TypedFormula;

/** A family typed as its cumulative hazard. */
public final class CumulativeHazardFormula extends FormulaNotation {
    public CumulativeHazardFormula() {
        super(TypedFormula.CUMULATIVE_HAZARD, "exp(a*x - b/x)");
    }
}
