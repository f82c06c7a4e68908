package io.lifetest.prediction;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Law;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * Laws that could have given a boundary fit. They lie back along its ridge, where the profile log-likelihood has
 * fallen by half the squares of evenly spread normal scores.
 */
final class InteriorLaws {
    private static final int LAWS = 12;

    private final FitRequest request;
    private final FitMethod method;
    private final Edge edge;
    private final Domain domain;
    private final double farEnd;
    private final double supremum;

    private InteriorLaws(Fit fit, FitRequest request, FitMethod method) {
        this.request = request;
        this.method = method;
        this.edge = fit.edges().get(0);
        int index = request.model().indexOf(edge.parameter());
        this.domain = request.model().parameters().get(index).domain();
        this.farEnd = domain.toUnconstrained(fit.law().orElseThrow().values()[index]);
        this.supremum = fit.logLikelihood().orElse(Double.NaN);
    }

    /** Returns no law for a fit that has no edge. */
    static List<Law> of(Fit fit, FitRequest request, FitMethod method) {
        if (fit.edges().isEmpty()) {
            return List.of();
        }
        InteriorLaws interiorLaws = new InteriorLaws(fit, request, method);
        return IntStream.range(0, LAWS)
                .parallel()
                .mapToObj(i -> interiorLaws
                        .atDrop(Math.pow(InverseErf.value((i + 0.5) / LAWS), 2))
                        .or(fit::law)
                        .orElseThrow())
                .toList();
    }

    private Optional<Law> atDrop(double drop) {
        double near = 0;
        double far = Double.POSITIVE_INFINITY;
        Optional<Law> found = Optional.empty();
        for (int step = 0; step < 24 && far - near > 0.02; step++) {

            double distance = Double.isFinite(far) ? (near + far) / 2 : 4 + 2 * near;
            Optional<Fit> held = heldAt(distance);
            // A refit that fails out on the plateau says nothing about where the plateau ends.
            if (held.map(fit -> fit.logLikelihood().orElseThrow() > supremum - drop)
                    .orElse(found.isEmpty())) {
                near = distance;
                found = held.isPresent() ? held.get().law() : found;
            } else {
                far = distance;
            }
        }
        return found;
    }

    private Optional<Fit> heldAt(double distance) {
        try {
            double value = domain.fromUnconstrained(farEnd + (edge.isUpper() ? -distance : distance));
            Fit held = method.fit(request.withModel(request.model().fix(edge.parameter(), value)));
            return Optional.of(held)
                    .filter(fit -> fit.law().isPresent() && fit.logLikelihood().isPresent());
        } catch (InputException impossible) {
            return Optional.empty();
        }
    }
}
