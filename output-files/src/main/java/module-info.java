/** Writes results to files, pipes and devices. It serves the command line, and is not a library API. */
@SuppressWarnings("module") // The application is built later.
module io.lifetest.output {
    requires io.lifetest.api;

    exports io.lifetest.output to
            io.lifetest.app;
}
