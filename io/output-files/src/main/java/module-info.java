/** Writes results to files, pipes and devices. It serves Lifetest's own modules, and is not a library API. */
@SuppressWarnings("module") // They are built later.
module io.lifetest.output {
    requires de.siegmar.fastcsv;
    requires io.lifetest.api;

    exports io.lifetest.output to
            io.lifetest.commands,
            io.lifetest.reports,
            io.lifetest.simulation;
}
