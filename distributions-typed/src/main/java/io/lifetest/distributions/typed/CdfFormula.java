package io.lifetest.distributions.typed;

import io.lifetest.expressions.TypedFormula;

/** A family typed as its cdf. */
public final class CdfFormula extends FormulaNotation {
    public CdfFormula() {
        super(TypedFormula.CDF, "1 - exp(-(x/s)^k)");
    }
}
