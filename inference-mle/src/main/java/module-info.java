/** Maximum likelihood, directly and by EM, and the product of spacings. */
module io.lifetest.inference.mle {
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;

    provides io.lifetest.api.fit.Estimator with
            io.lifetest.inference.mle.ExpectationMaximisation,
            io.lifetest.inference.mle.MaximumLikelihood,
            io.lifetest.inference.mle.ProductOfSpacings;
}
