package io.lifetest.reports.plot;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Spec;
import java.util.List;

/** Which plots to draw, and how. It is immutable. */
public final class PlotChoice {
    /** The usual plots of a result, as they come. */
    public static final PlotChoice ALL = new PlotChoice(List.of());

    final List<PlotOptions> named;

    private PlotChoice(List<PlotOptions> named) {
        this.named = named;
    }

    /**
     * Reads specs such as {@code survival(title="Fans", x=[0, 20000])}. None stands for all.
     *
     * @throws InputException if one names no plot, or has an option that is unknown or of the wrong form
     */
    public static PlotChoice of(List<String> specs) {
        return new PlotChoice(
                specs.stream().map(Spec::parse).map(PlotOptions::of).toList());
    }
}
