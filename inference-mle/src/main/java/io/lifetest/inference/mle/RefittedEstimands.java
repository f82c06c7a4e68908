package io.lifetest.inference.mle;

import io.lifetest.api.Domain;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.support.estimation.Refits;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;

/** Each estimand's figure in the refits of a bootstrap. */
final class RefittedEstimands {
    private final Inference inference;
    private final List<Quantity> estimands;
    private final Refits<Refit> refits;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Refit(boolean atBoundary, double[] figures) {}

    /** Keeps only the figures, since a refit holds its whole sample. */
    RefittedEstimands(Inference inference, int count, ToDoubleBiFunction<Inference, Quantity> figure, Fit.Builder fit) {
        List<Quantity> all = inference.estimands();
        this.inference = inference;
        this.estimands = all;
        this.refits = new Refits<>(
                inference.request(),
                count,
                inference.law(),
                sample -> inference
                        .refit(sample)
                        .map(refit -> new Refit(
                                refit.status() == Fit.Status.BOUNDARY,
                                all.stream()
                                        .mapToDouble(estimand -> figure.applyAsDouble(refit, estimand))
                                        .toArray())),
                fit);
        fit.diagnostic(new Diagnostic("boundaryRefits", "Refits at a boundary", (double)
                refits.usable().stream().filter(Refit::atBoundary).count()));
        if (!inference.isPeak()) {
            fit.warn(ClassicalMethodWarning.BOOTSTRAP_AT_BOUNDARY.of(
                    "The bootstrap can miss its level when the fit lies at a boundary; prefer ",
                    Message.option("interval", "profile"),
                    "."));
        }
    }

    /** Returns the interval that the figure's percentiles give on the unconstrained scale, mapped back. */
    Optional<Interval> interval(Quantity estimand, String lacking, UnaryOperator<Interval> fromPercentiles) {
        if (!Double.isFinite(inference.estimate(estimand))) {
            return Optional.empty();
        }
        int place = estimands.indexOf(estimand);
        Domain domain = estimand.domain();
        return refits.percentiles(estimand.name(), lacking, refit -> refit.figures()[place])
                .map(fromPercentiles)
                .map(ends -> new Interval(domain.fromUnconstrained(ends.low()), domain.fromUnconstrained(ends.high())))
                .filter(interval -> interval.low() <= interval.high());
    }
}
