/** Serves commands to other programs as JSON lines. Its interface is that protocol, and not these classes. */
@SuppressWarnings("module") // The command line is built later.
module io.lifetest.engine {
    requires transitive io.lifetest.commands;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.toml;

    exports io.lifetest.engine to
            io.lifetest.app;
}
