/** The Marshall–Olkin Pareto family. */
module io.lifetest.distributions.mop {
    requires io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.mop.MarshallOlkinPareto;
}
