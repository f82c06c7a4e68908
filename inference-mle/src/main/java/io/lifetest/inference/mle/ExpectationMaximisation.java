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
import java.util.List;

/**
 * Maximum likelihood by EM. EM cannot tell a maximum from a slow drift to an edge, or one mode from another, so the
 * global search runs first and says whether EM has anywhere to end and whether it got there.
 */
public final class ExpectationMaximisation extends ClassicalEstimator {
    private static final int MOST_CENSORED_ROWS = 20_000;
    private static final int MOST_STEPS = 1500;
    private static final List<Imputation> RULES =
            List.of(new Imputation(1.0 / 6), new Imputation(1.0 / 24), new Imputation(1.0 / 192));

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
        LikelihoodSurface observed = new LikelihoodSurface(space, sample);
        int steps = 0;
        for (double[] start : new StartingPoints(observed).all()) {
            double[] point = start;
            // A rule that is too coarse for the law moves EM's resting place a little off the maximum.
            for (Imputation rule : RULES) {
                FixedPoint end = FixedPoint.of(from -> step(observed, rule, from), observed, point, 1e-10, MOST_STEPS);
                steps += end.steps();
                point = end.point();
                double value = observed.value(point);
                double shortfall = found.summit().value() - value;
                if (shortfall < 1e-9 + 1e-13 * Math.abs(value)) {
                    fit.diagnostic(new Diagnostic("emSteps", "EM steps", steps));
                    double[] top = found.space().point(space.values(point));
                    return new Optimum(found.surface(), new Summit(Summit.Kind.PEAK, top, value, top), found.others());
                }
                if (!end.converged() || shortfall > 1) {
                    break;
                }
            }
        }
        fit.warn(
                "em-stalled",
                "EM did not reach the maximum in " + Text.count(steps, "step")
                        + ", so the maximum that the direct search found is reported; --method ml gives it faster.");
        return found;
    }

    private static double[] step(LikelihoodSurface observed, Imputation rule, double[] point) {
        return observed.space()
                .law(point)
                .map(law -> new LikelihoodSurface(observed.space(), rule.complete(observed.sample(), law)))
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
