/** The flexible Weibull family. */
module io.lifetest.distributions.fwd {
    requires io.lifetest.api;
    requires io.lifetest.expressions;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.fwd.FlexibleWeibull;
}
