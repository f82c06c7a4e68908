package io.lifetest.support.likelihood;

import io.lifetest.api.Domain;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Regression;
import io.lifetest.support.search.FitWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Names what, in a model with effects, most often leaves no maximum. */
record EffectWarnings(Model model, Sample sample, Regression regression) {
    private static final int MOST_LEVELS_NAMED = 5;

    /** Effects that move a logarithm this far between the use conditions and the data use up much of its range. */
    private static final double FAR_SHIFT = 100;

    List<Warning> of(Fit.Status status, List<Edge> edges, double[] values, boolean movesSupport) {
        List<Warning> warnings = new ArrayList<>();
        boolean coefficientRuns = edges.stream()
                .anyMatch(edge ->
                        model.parameters().get(model.indexOf(edge.parameter())).isCoefficient());
        if (coefficientRuns && status == Fit.Status.BOUNDARY && !sample.hasSparseGroups()) {
            String levels = sample.byGroup().entrySet().stream()
                    .filter(level -> level.getValue().failures() == 0)
                    .limit(MOST_LEVELS_NAMED)
                    .map(level -> regression.describe(level.getKey()))
                    .collect(Collectors.joining(" or at "));
            if (!levels.isEmpty()) {
                warnings.add(FitWarning.LEVEL_WITHOUT_FAILURE.of(
                        "No unit failed at " + levels
                                + ", so the life there may have only a lower bound; tie it by a numeric term to two levels with failures, or use ",
                        Message.option("method", "bayes"),
                        "."));
            }
        }
        if (status == Fit.Status.FAILED && movesSupport) {
            warnings.add(FitWarning.MOVING_THRESHOLD.of(
                    "The effects move the start of the support, which hinders the search; use ",
                    Message.option("method", "mps"),
                    " or ",
                    Message.option("method", "bayes"),
                    ", or put the effect on hazard."));
        } else if (status == Fit.Status.FAILED && isFarFromUse(values)) {
            warnings.add(FitWarning.FAR_FROM_USE.of(
                    "The parameters describe the use conditions, or else every term at 0; to bring them into range, give conditions near the tested levels with ",
                    Message.option("use"),
                    "."));
        }
        return warnings;
    }

    private boolean isFarFromUse(double[] values) {
        Regression.Shift centre = regression.atCentre(values);
        double largest = Math.max(Math.abs(centre.logLife()), Math.abs(centre.logHazard()));
        for (int i = 0; i < centre.values().length; i++) {
            Domain domain = model.parameters().get(i).domain();
            largest = Math.max(
                    largest, Math.abs(domain.toUnconstrained(centre.values()[i]) - domain.toUnconstrained(values[i])));
        }
        return largest > FAR_SHIFT;
    }
}
