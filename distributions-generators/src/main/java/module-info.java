/** The generators, which make families from others. */
module io.lifetest.distributions.generators {
    requires io.lifetest.support;

    provides io.lifetest.api.model.Generator with
            io.lifetest.distributions.generators.AlphaPower,
            io.lifetest.distributions.generators.Beta,
            io.lifetest.distributions.generators.Exponentiated,
            io.lifetest.distributions.generators.Inverse,
            io.lifetest.distributions.generators.Kumaraswamy,
            io.lifetest.distributions.generators.LimitedFailure,
            io.lifetest.distributions.generators.MarshallOlkin,
            io.lifetest.distributions.generators.Mixture,
            io.lifetest.distributions.generators.OddLogLogistic,
            io.lifetest.distributions.generators.Power,
            io.lifetest.distributions.generators.Series,
            io.lifetest.distributions.generators.Shifted,
            io.lifetest.distributions.generators.Transmuted,
            io.lifetest.distributions.generators.Truncated,
            io.lifetest.distributions.generators.WeibullG;
}
