package io.lifetest.reports.plot;

import java.util.List;
import java.util.function.Supplier;

/** Takes plots as work to be done, so that one that fails costs no other. */
interface PlotSink {
    void addAll(Supplier<List<Plot>> plots);

    default void add(Supplier<Plot> plot) {
        addAll(() -> List.of(plot.get()));
    }
}
