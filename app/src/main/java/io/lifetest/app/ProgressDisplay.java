package io.lifetest.app;

import io.lifetest.simulation.Progress;

/** Shows how far one study has come. */
interface ProgressDisplay extends Progress {
    /** Clears the display. It may be called again. */
    void close();
}
