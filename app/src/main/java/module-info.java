/** The command line. */
module io.lifetest.app {
    requires com.google.guice;
    requires info.picocli;
    requires io.lifetest.commands;
    requires io.lifetest.engine;
    requires jakarta.inject;
    requires me.tongfei.progressbar;
    requires static org.jspecify;

    opens io.lifetest.app to
            com.google.guice;
}
