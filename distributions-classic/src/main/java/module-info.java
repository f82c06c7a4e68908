/** Weibull and the other standard families. */
module io.lifetest.distributions.classic {
    requires io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;
    requires org.apache.commons.numbers.gamma;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.classic.BirnbaumSaunders,
            io.lifetest.distributions.classic.Burr12,
            io.lifetest.distributions.classic.Exponential,
            io.lifetest.distributions.classic.Frechet,
            io.lifetest.distributions.classic.Gamma,
            io.lifetest.distributions.classic.GeneralisedGamma,
            io.lifetest.distributions.classic.Gompertz,
            io.lifetest.distributions.classic.Gumbel,
            io.lifetest.distributions.classic.InverseGaussian,
            io.lifetest.distributions.classic.Lindley,
            io.lifetest.distributions.classic.LogLogistic,
            io.lifetest.distributions.classic.LogNormal,
            io.lifetest.distributions.classic.Logistic,
            io.lifetest.distributions.classic.Lomax,
            io.lifetest.distributions.classic.Normal,
            io.lifetest.distributions.classic.Pareto,
            io.lifetest.distributions.classic.SmallestExtremeValue,
            io.lifetest.distributions.classic.Weibull;
}
