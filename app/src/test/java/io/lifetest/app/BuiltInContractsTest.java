package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.testkit.EstimatorContract;
import io.lifetest.testkit.FamilyContract;
import io.lifetest.testkit.PredictorContract;
import io.lifetest.testkit.SchemeContract;
import org.junit.jupiter.api.Nested;

/** The built-in plugins pass the contracts that third parties are given. */
class BuiltInContractsTest {
    @Nested
    class Families extends FamilyContract {
        Families() {
            super(
                    "weibull(shape=2)",
                    Catalog.load().families().stream()
                            .map(LifetimeDistribution::id)
                            .toArray(String[]::new));
        }
    }

    @Nested
    class Schemes extends SchemeContract {
        Schemes() {
            super(
                    "complete(n=5)",
                    "type-1(n=6, T=0.3)",
                    "type-2(n=9, m=4)",
                    "progressive-2(R=[3, 0, 2])",
                    "first-failure(k=3, R=[1, 0, 2])",
                    "progressive-1(n=9, T=[0.3, 0.6, 1], R=[3, 2])",
                    "hybrid-1(n=9, m=4, T=0.5)",
                    "hybrid-2(n=9, m=4, T=0.5)",
                    "progressive-hybrid(R=[3, 0, 2], T=0.5)",
                    "adaptive-2(R=[1, 2, 1, 2], T=0.3)",
                    "improved-adaptive-2(R=[1, 2, 1, 2], T1=0.3, T2=0.6)",
                    "adaptive-1(R=[1, 2, 1, 2], T=0.6)",
                    "unified-hybrid(n=9, k=2, m=4, T1=0.3, T2=0.6)",
                    "generalised-hybrid(R=[1, 2, 1, 2], k=2, T=0.3)",
                    "interval-1(n=9, T=[0.3, 0.6, 1], R=[3, 2])",
                    "interval-1(n=9, T=[0.3, 1], p=[0.5])",
                    "joint-progressive-2(R=[2, 0, 1, 2], sizes=[4, 5])",
                    "by-level(type-1(n=6, T=0.3), type-2(n=9, m=4))",
                    "random-removals(n=9, m=4, p=0.3)");
        }
    }

    @Nested
    class Estimators extends EstimatorContract {
        Estimators() {
            super(
                    "ml",
                    "em",
                    "mps",
                    "least-squares",
                    "weighted-least-squares",
                    "cramer-von-mises",
                    "anderson-darling",
                    "rank-regression",
                    "lindley",
                    "tierney-kadane",
                    "bayes(precision=0.02)",
                    "importance(draws=2000)",
                    "gibbs(draws=4000)",
                    "metropolis(draws=4000)",
                    "nuts(draws=2000)");
        }
    }

    @Nested
    class PlugIn extends PredictorContract {
        PlugIn() {
            super("plug-in", "ml");
        }
    }

    @Nested
    class Calibrated extends PredictorContract {
        Calibrated() {
            super("calibrated(replicates=40)", "ml");
        }
    }

    @Nested
    class Likelihood extends PredictorContract {
        Likelihood() {
            super("likelihood", "ml");
        }
    }

    @Nested
    class Bayes extends PredictorContract {
        Bayes() {
            super("bayes", "bayes(precision=0.02)");
        }
    }
}
