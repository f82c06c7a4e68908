/** Maximum likelihood, directly and by EM, the product of spacings, the minimum distances, and their intervals. */
module io.lifetest.inference.mle {
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;
    requires org.apache.commons.numbers.gamma;

    provides io.lifetest.api.fit.Estimator with
            io.lifetest.inference.mle.AndersonDarling,
            io.lifetest.inference.mle.CramerVonMises,
            io.lifetest.inference.mle.ExpectationMaximisation,
            io.lifetest.inference.mle.LeastSquares,
            io.lifetest.inference.mle.MaximumLikelihood,
            io.lifetest.inference.mle.ProductOfSpacings,
            io.lifetest.inference.mle.RankRegression,
            io.lifetest.inference.mle.WeightedLeastSquares;
    provides io.lifetest.api.fit.IntervalMethod with
            io.lifetest.inference.mle.BootstrapInterval,
            io.lifetest.inference.mle.ChiSquareInterval,
            io.lifetest.inference.mle.LogWaldInterval,
            io.lifetest.inference.mle.ProfileInterval,
            io.lifetest.inference.mle.StudentisedInterval,
            io.lifetest.inference.mle.WaldInterval;
}
