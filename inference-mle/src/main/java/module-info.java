/** Maximum likelihood, directly and by EM, the product of spacings, and the minimum distances. */
module io.lifetest.inference.mle {
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;

    provides io.lifetest.api.fit.Estimator with
            io.lifetest.inference.mle.AndersonDarling,
            io.lifetest.inference.mle.CramerVonMises,
            io.lifetest.inference.mle.ExpectationMaximisation,
            io.lifetest.inference.mle.LeastSquares,
            io.lifetest.inference.mle.MaximumLikelihood,
            io.lifetest.inference.mle.ProductOfSpacings,
            io.lifetest.inference.mle.RankRegression,
            io.lifetest.inference.mle.WeightedLeastSquares;
}
