/** The one censored likelihood, composed from a law's hazards. */
module io.lifetest.likelihood {
    requires io.lifetest.numerics;
    requires io.lifetest.expressions;
    requires transitive io.lifetest.api;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.likelihood;
}
