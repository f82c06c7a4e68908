package io.lifetest.inference.mle;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.FixedPoint;
import io.lifetest.numerics.search.Newton;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.objective.ParametricObjective;
import java.util.Optional;
import java.util.Set;

/**
 * Maximum likelihood by EM. EM cannot tell a maximum from a slow drift to an edge, or one mode from another, so the
 * global search runs first and says whether EM has anywhere to end and whether it got there.
 */
public final class ExpectationMaximisation extends CriterionEstimator implements UnderstandsFeatures {
    private static final int MOST_CENSORED_ROWS = 20_000;
    private static final int MOST_STEPS = 1500;
    private static final double[] SPACINGS = {1.0 / 6, 1.0 / 24, 1.0 / 192};

    public ExpectationMaximisation() {
        super(
                "em",
                "Maximum likelihood by accelerated EM over the censored units",
                FitCriterion.likelihoodOf("likelihood", (model, sample) -> requireFewCensored(sample)));
    }

    private static Sample requireFewCensored(Sample sample) {
        if (sample.observations().stream()
                        .filter(row -> row.lower() < row.upper())
                        .count()
                > MOST_CENSORED_ROWS) {
            throw InputException.inData(Message.of(
                    "The method em takes at most " + MOST_CENSORED_ROWS + " censored rows; use ",
                    Message.option("method", "ml"),
                    ", which finds the same maximum."));
        }
        return sample;
    }

    @Override
    public Set<DataFeature> features() {
        return Set.of(DataFeature.GROUPS, DataFeature.CAUSES);
    }

    @Override
    protected Optional<Law> conclude(Maximum found, FitRequest request, Fit.Builder fit) {
        if (found.status() != Fit.Status.CONVERGED) {
            return Optional.empty();
        }
        Likelihood likelihood = Likelihood.of(withThresholdsHeld(request.model(), found.law()), request.sample());
        ParametricObjective observed = likelihood.objective();
        int steps = 0;
        for (double[] start : observed.startingPoints()) {
            double[] point = start;
            // A rule that is too coarse for the law moves EM's resting place a little off the maximum.
            for (double spacing : SPACINGS) {
                FixedPoint end =
                        FixedPoint.of(from -> step(likelihood, spacing, from), observed, point, 1e-10, MOST_STEPS);
                steps += end.steps();
                point = end.point();
                double value = observed.value(point);
                double shortfall = found.value() - value;
                if (shortfall < 1e-9 + 1e-13 * Math.abs(value)) {
                    fit.diagnostic(new Diagnostic("emSteps", "EM steps", steps));
                    return lawAt(likelihood, point);
                }
                if (!end.converged() || shortfall > 1) {
                    break;
                }
            }
        }
        fit.warn(ClassicalMethodWarning.EM_STALLED.of(
                "EM did not reach the maximum in " + Text.count(steps, "step")
                        + ", so the maximum that the direct search found is reported; ",
                Message.option("method", "ml"),
                " gives it faster."));
        return Optional.empty();
    }

    private static double[] step(Likelihood likelihood, double spacing, double[] point) {
        return lawAt(likelihood, point)
                .map(law -> likelihood.completed(law, spacing))
                .map(expected -> Newton.climb(expected, point).point())
                .orElse(point);
    }

    private static Optional<Law> lawAt(Likelihood likelihood, double[] point) {
        return likelihood.model().lawAt(likelihood.objective().space().values(point));
    }

    /** An E-step puts mass right at the threshold, which therefore could never rise. */
    private static Model withThresholdsHeld(Model model, Law found) {
        Model held = model;
        for (int index : model.freeIndices()) {
            Parameter parameter = model.parameters().get(index);
            if (parameter.isThreshold()) {
                held = held.fix(parameter.name(), found.values()[index]);
            }
        }
        return held;
    }
}
