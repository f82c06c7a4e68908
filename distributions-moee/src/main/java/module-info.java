/** The Marshall–Olkin extended exponential family. */
module io.lifetest.distributions.moee {
    requires io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.moee.MarshallOlkinExponential;
}
