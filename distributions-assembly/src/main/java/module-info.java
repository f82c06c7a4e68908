/** Families made from generators or from a typed formula. */
module io.lifetest.distributions.assembly {
    requires io.lifetest.laws;
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires org.apache.commons.numbers.gamma;
    requires org.objectweb.asm;

    provides io.lifetest.api.model.FormulaCompiler with
            io.lifetest.distributions.assembly.KernelsFromFormulas;
    provides io.lifetest.api.model.Generator with
            io.lifetest.distributions.assembly.AlphaPower,
            io.lifetest.distributions.assembly.Beta,
            io.lifetest.distributions.assembly.Exponentiated,
            io.lifetest.distributions.assembly.Inverse,
            io.lifetest.distributions.assembly.Kumaraswamy,
            io.lifetest.distributions.assembly.LimitedFailure,
            io.lifetest.distributions.assembly.MarshallOlkin,
            io.lifetest.distributions.assembly.Mixture,
            io.lifetest.distributions.assembly.OddLogLogistic,
            io.lifetest.distributions.assembly.Power,
            io.lifetest.distributions.assembly.Series,
            io.lifetest.distributions.assembly.Shifted,
            io.lifetest.distributions.assembly.Transmuted,
            io.lifetest.distributions.assembly.Truncated,
            io.lifetest.distributions.assembly.WeibullG;
    provides io.lifetest.api.model.Notation with
            io.lifetest.distributions.assembly.formula.CdfFormula,
            io.lifetest.distributions.assembly.formula.CumulativeHazardFormula,
            io.lifetest.distributions.assembly.formula.DensityFormula,
            io.lifetest.distributions.assembly.formula.HazardFormula,
            io.lifetest.distributions.assembly.formula.SurvivalFormula;
    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.assembly.named.BirnbaumSaunders,
            io.lifetest.distributions.assembly.named.GeneralisedGamma,
            io.lifetest.distributions.assembly.named.Gumbel,
            io.lifetest.distributions.assembly.named.InverseGaussian,
            io.lifetest.distributions.assembly.named.Lindley,
            io.lifetest.distributions.assembly.named.Logistic,
            io.lifetest.distributions.assembly.named.Normal,
            io.lifetest.distributions.assembly.named.SmallestExtremeValue;
}
