/** The objective that every estimator sees, the search for its maximum, and what intervals around that are made from. */
module io.lifetest.estimation {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.laws;
    requires transitive io.lifetest.numerics;
    requires io.lifetest.catalog;
    requires io.lifetest.expressions;
    requires io.lifetest.likelihood;
    requires io.lifetest.plans;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.support.estimation;
    exports io.lifetest.support.objective;
}
