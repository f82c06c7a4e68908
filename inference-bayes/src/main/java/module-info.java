/** Bayesian estimators. */
module io.lifetest.inference.bayes {
    requires commons.math3;
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;
    requires org.apache.commons.numbers.arrays;
    requires org.apache.commons.numbers.gamma;

    provides io.lifetest.api.fit.Estimator with
            io.lifetest.inference.bayes.BestBayes,
            io.lifetest.inference.bayes.Gibbs,
            io.lifetest.inference.bayes.Importance,
            io.lifetest.inference.bayes.Lindley,
            io.lifetest.inference.bayes.Metropolis,
            io.lifetest.inference.bayes.Nuts,
            io.lifetest.inference.bayes.TierneyKadane;
}
