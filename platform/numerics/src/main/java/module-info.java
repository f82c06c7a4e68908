/** Numerical building blocks that know nothing of lifetimes. */
module io.lifetest.numerics {
    requires commons.math3;
    requires org.apache.commons.numbers.arrays;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.numerics;
    exports io.lifetest.numerics.search;
}
