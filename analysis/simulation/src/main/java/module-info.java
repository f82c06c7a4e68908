/** Monte Carlo studies and test planning. */
@SuppressWarnings("module") // The reports are built later.
module io.lifetest.simulation {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.data;
    requires transitive io.lifetest.requests;
    requires transitive io.lifetest.structures;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.toml;
    requires io.lifetest.laws;
    requires io.lifetest.numerics;
    requires io.lifetest.output;
    requires io.lifetest.plans;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.simulation;
    exports io.lifetest.simulation.planning to
            io.lifetest.reports;
    exports io.lifetest.simulation.study to
            io.lifetest.reports;

    uses io.lifetest.simulation.study.Workers.Cluster;
}
