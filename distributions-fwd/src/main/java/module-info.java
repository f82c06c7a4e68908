/** The flexible Weibull family. */
module io.lifetest.distributions.fwd {
    requires io.lifetest.expressions;
    requires io.lifetest.api;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.fwd.FlexibleWeibull;
}
