/** The notations in which a family can be typed. */
module io.lifetest.distributions.typed {
    requires io.lifetest.api;
    requires io.lifetest.expressions;

    provides io.lifetest.api.model.Notation with
            io.lifetest.distributions.typed.CdfFormula,
            io.lifetest.distributions.typed.CumulativeHazardFormula,
            io.lifetest.distributions.typed.DensityFormula,
            io.lifetest.distributions.typed.HazardFormula,
            io.lifetest.distributions.typed.SurvivalFormula;
}
