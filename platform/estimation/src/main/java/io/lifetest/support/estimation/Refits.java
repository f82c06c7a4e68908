package io.lifetest.support.estimation;

import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.search.Summit;
import io.lifetest.plans.Bootstrap;
import java.util.List;
import java.util.Optional;

/** The estimates from bootstrap samples. */
final class Refits {
    private final List<Estimand> estimands;
    private final List<Refit> usable;

    /** One refit's estimate and standard error on the unconstrained scale; NaN where it has none. */
    record Draw(double value, double error) {}

    private record Refit(boolean atBoundary, List<Draw> draws) {}

    private Refits(List<Estimand> estimands, List<Refit> usable) {
        this.estimands = estimands;
        this.usable = usable;
    }

    /** Refits in parallel, and records on the fit how many failed. */
    static Refits of(Inference inference, int count, boolean withErrors) {
        FitRequest request = inference.request();
        Law law = inference.solution().law().orElseThrow();

        List<Estimand> estimands = inference.estimands();
        List<Refit> usable = Refitting.repeatedly(
                count,
                request.seed(),
                rerun(request),
                law,
                sample -> Optional.of(inference.refit().apply(sample))
                        .filter(solution -> solution.law().isPresent())
                        .map(solution -> summarise(solution, inference, withErrors)));
        report(request, count, usable.size(), inference.fit());
        inference.fit().diagnostic(new Diagnostic("boundaryRefits", "Refits at a boundary", (double)
                usable.stream().filter(Refit::atBoundary).count()));
        if (inference.solution().summit().kind() != Summit.Kind.PEAK) {
            inference
                    .fit()
                    .warn(
                            "bootstrap-at-boundary",
                            "The bootstrap can miss its level when the fit lies at a boundary; prefer profile.");
        }
        return new Refits(estimands, usable);
    }

    static Rerun rerun(FitRequest request) {
        return request.plan().map(Rerun::under).orElseGet(() -> Bootstrap.resamplingUnits(request.sample()));
    }

    static void report(FitRequest request, int count, int usable, Fit.Builder fit) {
        int failed = count - usable;
        fit.diagnostic(new Diagnostic(
                        "replicates", request.plan().isPresent() ? "Tests re-run" : "Resamples of units", count))
                .diagnostic(new Diagnostic("failedRefits", "Failed refits", failed));
        if (failed > 0) {
            fit.warn(
                    "failed-refits",
                    failed + " of " + count + " bootstrap samples had no failure or no"
                            + " estimate and are left out, so the intervals may be too narrow; compare them with profile.");
        }
    }

    List<Draw> draws(Estimand estimand) {
        int place = estimands.indexOf(estimand);
        return usable.stream().map(refit -> refit.draws().get(place)).toList();
    }

    private static Refit summarise(Solution solution, Inference inference, boolean withErrors) {
        Optional<double[][]> covariance = withErrors ? solution.optimum().covariance() : Optional.empty();
        return new Refit(
                solution.optimum().status() == Fit.Status.BOUNDARY,
                inference.estimands().stream()
                        .map(asked -> asked.in(solution, inference.solution().space())
                                .map(estimand -> new Draw(
                                        estimand.unconstrainedLimit(solution),
                                        covariance
                                                .map(matrix -> estimand.unconstrainedError(solution, matrix))
                                                .orElse(Double.NaN)))
                                .orElse(new Draw(Double.NaN, Double.NaN)))
                        .toList());
    }
}
