/** The command line. */
module io.lifetest.app {
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.toml;
    requires com.google.guice;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires io.lifetest.api;
    requires io.lifetest.assessment;
    requires io.lifetest.data;
    requires io.lifetest.output;
    requires io.lifetest.simulation;
    requires io.lifetest.testkit;
    requires jakarta.inject;
    requires java.desktop;
    requires me.tongfei.progressbar;
    requires org.jfree.jfreechart;
    requires org.jfree.svg;
    requires static org.jspecify;

    uses io.lifetest.simulation.study.Workers.Cluster;

    opens io.lifetest.app to
            com.google.guice,
            info.picocli;
}
