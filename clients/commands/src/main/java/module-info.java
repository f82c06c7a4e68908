/** Runs a request as a command: plugins in, and its report and files out. */
@SuppressWarnings("module") // The interfaces are built later.
module io.lifetest.commands {
    requires transitive io.lifetest.reports;
    requires transitive io.lifetest.requests;
    requires io.lifetest.output;
    requires io.lifetest.plugins;
    requires static org.jspecify;

    exports io.lifetest.commands to
            io.lifetest.app,
            io.lifetest.engine;
}
