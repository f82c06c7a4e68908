module outside {
    requires io.lifetest.api;

    provides io.lifetest.api.plan.CensoringScheme with
            outside.Tools.Scheme;
    provides io.lifetest.api.fit.Estimator with
            outside.Tools.Method;
    provides io.lifetest.api.predict.Predictor with
            outside.Tools.Guess;
}
