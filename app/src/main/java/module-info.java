/** The command line. */
module io.lifetest.app {
    requires com.fasterxml.jackson.core;
    requires com.google.guice;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires io.lifetest.api;
    requires io.lifetest.assessment;
    requires io.lifetest.testkit;
    requires jakarta.inject;
    requires static org.jspecify;

    opens io.lifetest.app to
            com.google.guice,
            info.picocli;
}
