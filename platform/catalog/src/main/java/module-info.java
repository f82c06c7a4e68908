/** Finds plugins and selects them by specs. It holds the built-in quantities and questions. */
module io.lifetest.catalog {
    requires transitive io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.laws;
    requires io.lifetest.plans;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.api.catalog;

    uses io.lifetest.api.fit.Estimator;
    uses io.lifetest.api.fit.IntervalMethod;
    uses io.lifetest.api.fit.LossFunction;
    uses io.lifetest.api.fit.PriorFamily;
    uses io.lifetest.api.fit.QuantityKind;
    uses io.lifetest.api.model.Generator;
    uses io.lifetest.api.model.LifetimeDistribution;
    uses io.lifetest.api.model.Notation;
    uses io.lifetest.api.model.TermKind;
    uses io.lifetest.api.plan.CensoringScheme;
    uses io.lifetest.api.predict.Predictor;
    uses io.lifetest.api.predict.TargetKind;
}
