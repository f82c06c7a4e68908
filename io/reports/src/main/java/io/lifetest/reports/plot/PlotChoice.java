package io.lifetest.reports.plot;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Spec;
import java.util.List;

/** Which plots to draw, and how. It is immutable. */
public final class PlotChoice {
    /** Every plot that a result has, as it comes. */
    public static final PlotChoice ALL = new PlotChoice(List.of());

    private static final List<String> NAMES = List.of(
            "test survival probability hazard density p-p q-q total-time-on-test profile contours posterior trace autocorrelation life residuals incidence predictions mse coverage failure-times trade-off allocation sensitivity levels chance-of-passing"
                    .split(" "));

    private final List<String> names;

    private PlotChoice(List<String> names) {
        this.names = names;
    }

    /**
     * Reads specs such as {@code survival}. None stands for all.
     *
     * @throws InputException if one names no plot
     */
    public static PlotChoice of(List<String> specs) {
        List<String> names = specs.stream().map(Spec::parse).map(Spec::name).toList();
        for (String name : names) {
            if (!NAMES.contains(name)) {
                throw InputException.unknown("plot", name, NAMES);
            }
        }
        return new PlotChoice(names);
    }

    List<String> names() {
        return names;
    }

    boolean takes(String plot) {
        return names.isEmpty() || names.stream().anyMatch(plot::contains);
    }
}
