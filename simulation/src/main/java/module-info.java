/** Monte Carlo studies and test planning. They serve the command line, and are not a library API. */
@SuppressWarnings("module") // The application is built later.
module io.lifetest.simulation {
    requires transitive io.lifetest.api;
    requires commons.math3;
    requires io.lifetest.numerics;
    requires org.apache.commons.numbers.gamma;

    exports io.lifetest.simulation.planning to
            io.lifetest.app;
    exports io.lifetest.simulation.study to
            io.lifetest.app;
}
