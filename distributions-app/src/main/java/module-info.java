/** The alpha-power Pareto family. */
module io.lifetest.distributions.app {
    requires io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.app.AlphaPowerPareto;
}
