/** Numerical building blocks that know nothing of lifetimes. */
module io.lifetest.numerics {
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    exports io.lifetest.numerics;
    exports io.lifetest.numerics.search;
}
