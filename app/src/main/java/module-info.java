/** The command line. */
module io.lifetest.app {
    requires com.google.guice;
    requires info.picocli;
    requires io.lifetest.api;
    requires io.lifetest.structures;
    requires io.lifetest.assessment;
    requires io.lifetest.data;
    requires io.lifetest.engine;
    requires io.lifetest.output;
    requires io.lifetest.plugins;
    requires io.lifetest.reports;
    requires io.lifetest.simulation;
    requires io.lifetest.support;
    requires jakarta.inject;
    requires me.tongfei.progressbar;
    requires static org.jspecify;

    opens io.lifetest.app to
            com.google.guice,
            info.picocli;
}
