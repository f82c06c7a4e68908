package io.lifetest.support.family;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Axes on which every law of a family is a straight line, as when its log times have a location and a scale. A family that has none gets
 * Weibull's, or on the whole line the smallest extreme value's.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class ProbabilityPaper {
    private static final double[] HAZARDS = {0.003, 0.03, 0.2, 0.7, 1.6, 4};

    private final boolean isLogarithmic;

    /** Any one law, whose quantiles mark the axis of shares. */
    private final Optional<Law> standard;

    private ProbabilityPaper(boolean isLogarithmic, Optional<Law> standard) {
        this.isLogarithmic = isLogarithmic;
        this.standard = standard;
    }

    public static ProbabilityPaper of(Model model) {
        boolean isLogarithmic = model.widestSupport().lower() >= 0;
        ProbabilityPaper own = new ProbabilityPaper(isLogarithmic, Optional.of(Probe.law(model, 0)));
        boolean isStraight = IntStream.rangeClosed(1, 2).allMatch(trial -> own.isStraight(Probe.law(model, trial)));
        return isStraight ? own : new ProbabilityPaper(isLogarithmic, Optional.empty());
    }

    public boolean isFamilysOwn() {
        return standard.isPresent();
    }

    public boolean isLogarithmic() {
        return isLogarithmic;
    }

    /** Returns a time's place on the horizontal axis. */
    public double ofTime(double time) {
        return isLogarithmic ? Math.log(time) : time;
    }

    /** Returns the place on the vertical axis of the share that has failed at a cumulative hazard. */
    public double ofHazard(double hazard) {
        return standard.isPresent() ? ofTime(standard.get().timeAtCumulativeHazard(hazard)) : Math.log(hazard);
    }

    private boolean isStraight(Law law) {
        double[] x = Arrays.stream(HAZARDS)
                .map(hazard -> ofTime(law.timeAtCumulativeHazard(hazard)))
                .toArray();
        double[] y = Arrays.stream(HAZARDS).map(this::ofHazard).toArray();
        int last = x.length - 1;
        return IntStream.range(1, last)
                .allMatch(i -> Math.abs((x[i] - x[0]) / (x[last] - x[0]) - (y[i] - y[0]) / (y[last] - y[0])) < 1e-8);
    }
}
