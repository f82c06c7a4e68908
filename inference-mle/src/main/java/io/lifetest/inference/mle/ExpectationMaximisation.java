package io.lifetest.inference.mle;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.FixedPoint;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Summit;

/**
 * Maximum likelihood by EM. EM cannot tell a maximum from a slow drift to an edge, or one mode from another, so the
 * global search runs first and says whether EM has anywhere to end and whether it got there.
 */
public final class ExpectationMaximisation extends ClassicalEstimator {
    private static final int MOST_CENSORED_ROWS = 100_000;
    private static final int MOST_STEPS = 1500;

    public ExpectationMaximisation() {
        super("em", "Maximum likelihood by accelerated EM over the censored units");
    }

    @Override
    Optimum search(Model model, Sample sample) {
        if (sample.observations().stream()
                        .filter(row -> row.lower() < row.upper())
                        .count()
                > MOST_CENSORED_ROWS) {
            throw InputException.inData("The method em takes at most " + MOST_CENSORED_ROWS
                    + " censored rows; use ml, which finds the same maximum.");
        }
        return super.search(model, sample);
    }

    @Override
    Optimum conclude(Optimum found, Fit.Builder fit) {
        if (found.status() != Fit.Status.CONVERGED) {
            return found;
        }
        Sample sample = found.surface().sample();
        SearchSpace space = new SearchSpace(withThresholdsHeld(found), sample);
        Surface observed = new Surface(space, sample);
        int steps = 0;
        for (double[] start : new Starts(observed).all()) {
            FixedPoint end = FixedPoint.of(point -> step(observed, point), observed, start, 1e-10, MOST_STEPS);
            steps += end.steps();
            double value = observed.value(end.point());
            if (value > found.summit().value() - 1e-7 - 1e-13 * Math.abs(value)) {
                fit.diagnostic(new Diagnostic("emSteps", "EM steps", steps));
                double[] point = found.space().point(space.values(end.point()));
                return new Optimum(found.surface(), new Summit(Summit.Kind.PEAK, point, value, point), found.others());
            }
        }
        fit.warn(
                "em-stalled",
                "EM did not reach the maximum in " + Text.count(steps, "step")
                        + ", so the maximum that the direct search found is reported; --method ml gives it faster.");
        return found;
    }

    private static double[] step(Surface observed, double[] point) {
        return observed.space()
                .law(point)
                .map(law -> new Surface(observed.space(), Imputation.complete(observed.sample(), law)))
                .map(expected -> Newton.climb(expected, point).point())
                .orElse(point);
    }

    /** An E-step puts mass right at the threshold, which therefore could never rise. */
    private static Model withThresholdsHeld(Optimum found) {
        SearchSpace space = found.space();
        Model held = space.model();
        for (int axis = 0; axis < space.size(); axis++) {
            if (space.parameter(axis).isThreshold()) {
                held = held.fix(
                        space.parameter(axis).name(),
                        space.value(axis, found.summit().point()[axis]));
            }
        }
        return held;
    }
}
