/** What plugins share, built-in or not. */
module io.lifetest.support {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.numerics;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.support.estimation;
    exports io.lifetest.support.family;
    exports io.lifetest.support.objective;
    exports io.lifetest.support.plan;
}
