/** What plugins share, built-in or not. */
module io.lifetest.support {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.expressions;
    requires transitive io.lifetest.likelihood;
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.laws;
    requires transitive io.lifetest.numerics;
    requires transitive io.lifetest.plans;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.support.estimation;
    exports io.lifetest.support.family;
    exports io.lifetest.support.objective;
    exports io.lifetest.support.generator;
    exports io.lifetest.support.plan;
}
