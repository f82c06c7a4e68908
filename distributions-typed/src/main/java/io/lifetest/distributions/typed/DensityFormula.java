package io.lifetest.distributions.typed;

import io.lifetest.expressions.TypedFormula;

/** A family typed as its density. */
public final class DensityFormula extends FormulaNotation {
    public DensityFormula() {
        super(TypedFormula.DENSITY, "a^2/(1 + a)*(1 + x)*exp(-a*x)");
    }
}
