package io.lifetest.distributions.assembly.formula;

import io.lifetest.distributions.assembly.formula.syntax.Formula;

/** A family typed as its density. */
public final class DensityFormula extends FormulaNotation {
    public DensityFormula() {
        super("pdf", "density (pdf)", "a^2/(1 + a)*(1 + x)*exp(-a*x)");
    }

    @Override
    FormulaFamily family(String familyId, Formula formula) {
        return new IntegratedDensity(familyId, formula);
    }

    @Override
    boolean isRate() {
        return true;
    }
}
