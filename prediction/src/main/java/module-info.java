/** Predictors of unseen lifetimes. */
module io.lifetest.prediction {
    requires commons.math3;
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;
    requires org.apache.commons.numbers.gamma;

    provides io.lifetest.api.predict.Predictor with
            io.lifetest.prediction.BayesPredictor,
            io.lifetest.prediction.CalibratedPredictor,
            io.lifetest.prediction.LikelihoodPredictor,
            io.lifetest.prediction.PlugInPredictor;
}
