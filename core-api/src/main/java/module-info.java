/** The service interfaces of Lifetest, the values they exchange, and the catalog that finds their providers. */
module io.lifetest.api {
    requires io.lifetest.numerics;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.api;
    exports io.lifetest.api.catalog;
    exports io.lifetest.api.data;
    exports io.lifetest.api.fit;
    exports io.lifetest.api.model;
    exports io.lifetest.api.plan;
    exports io.lifetest.api.predict;
    exports io.lifetest.api.spec;

    uses io.lifetest.api.fit.Estimator;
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
