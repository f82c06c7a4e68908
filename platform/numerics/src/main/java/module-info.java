/** Numerical building blocks that know nothing of lifetimes. */
@SuppressWarnings("module") // The readers are built later.
module io.lifetest.numerics {
    requires commons.math3;
    requires org.apache.commons.numbers.arrays;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.numerics;
    exports io.lifetest.numerics.integration to
            io.lifetest.api,
            io.lifetest.assessment,
            io.lifetest.expressions,
            io.lifetest.laws,
            io.lifetest.likelihood,
            io.lifetest.structures;
    exports io.lifetest.numerics.probability to
            io.lifetest.api,
            io.lifetest.plans,
            io.lifetest.simulation;
    exports io.lifetest.numerics.search;
    exports io.lifetest.numerics.special to
            io.lifetest.expressions;
}
