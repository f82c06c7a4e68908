package io.lifetest.assessment;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.numerics.search.FixedPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The nonparametric estimate of survival: Kaplan and Meier's, or Turnbull's when failures lie between inspections.
 * With late entries it is conditional on surviving to the earliest.
 */
@API(status = API.Status.STABLE)
public final class SurvivalCurve {
    private static final int MOST_STEPS = 20_000;

    /** EM only shrinks a mass that should be zero. */
    private static final double NO_MASS = 1e-7;

    private final List<Step> steps;
    private final double start;
    private final boolean converged;

    /**
     * One drop of the curve. It happens somewhere from {@code lower} to {@code upper}, which are equal for an exact time.
     *
     * @param survival just after {@code upper}
     * @param standardError Greenwood's; absent at 0, and when some failure could belong to several drops
     */
    public record Step(double lower, double upper, double survival, OptionalDouble standardError) {}

    private SurvivalCurve(List<Step> steps, double start, boolean converged) {
        this.steps = List.copyOf(steps);
        this.start = start;
        this.converged = converged;
    }

    /** Takes the rows as they stand. With cut-offs it is that of the failures on record, and not of all units. */
    public static SurvivalCurve of(Sample sample) {
        TurnbullIntervals cells = new TurnbullIntervals(sample);
        double[] even = new double[cells.size()];
        Arrays.setAll(even, j -> 1.0 / (cells.size() - j + 1));
        FixedPoint chances = cells.isResolved()
                ? new FixedPoint(cells.improve(even), 1, true)
                : FixedPoint.of(cells::improve, cells::logLikelihood, even, 1e-9, MOST_STEPS);
        List<Step> steps = new ArrayList<>();
        double survival = 1;
        double greenwood = cells.isResolved() ? 0 : Double.NaN;
        for (int j = 0; j < cells.size() && survival > 0; j++) {
            double chance = chances.point()[j];
            if (chance > (cells.isResolved() ? 0 : NO_MASS)) {
                survival *= 1 - chance < NO_MASS && !cells.isResolved() ? 0 : 1 - chance;
                greenwood += chance / ((1 - chance) * cells.reached(j));
                double error = survival * Math.sqrt(greenwood);
                steps.add(new Step(
                        cells.lower(j),
                        cells.upper(j),
                        survival,
                        Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty()));
            }
        }
        double start = sample.observations().stream()
                .mapToDouble(Observation::entry)
                .min()
                .orElse(0);
        return new SurvivalCurve(steps, start, chances.converged());
    }

    /** Returns the drops, in order of time. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the age at which the curve starts from 1: the earliest entry. */
    public double start() {
        return start;
    }

    /** Returns the same, but negative infinity if some unit was watched from new, since a law may have times below 0. */
    @API(status = API.Status.EXPERIMENTAL)
    public double observedFrom() {
        return start > 0 ? start : Double.NEGATIVE_INFINITY;
    }

    /** Returns false if Turnbull's iteration was still moving when it was stopped. */
    public boolean isConverged() {
        return converged;
    }
}
