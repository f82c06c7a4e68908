/** The one censored likelihood, composed from a law's hazards. */
@SuppressWarnings("module") // The reader is built later.
module io.lifetest.likelihood {
    requires transitive io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.likelihood;
    exports io.lifetest.likelihood.composer to
            io.lifetest.structures;
}
