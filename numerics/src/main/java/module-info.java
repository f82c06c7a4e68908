/** Numerical building blocks that know nothing of lifetimes. */
module io.lifetest.numerics {
    requires commons.math3;
    requires static org.jspecify;

    exports io.lifetest.numerics;
    exports io.lifetest.numerics.search;
}
