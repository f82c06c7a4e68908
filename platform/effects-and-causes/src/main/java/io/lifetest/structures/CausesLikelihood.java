package io.lifetest.structures;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The log-likelihood of competing causes: each cause's own, and then the {@link UncertainFailures}. */
final class CausesLikelihood implements LikelihoodTerms {
    private final CauseModel model;
    private final Sample sample;

    /** Made on first use, since a likelihood that factorises may never be needed whole. */
    private volatile Optional<Terms> terms = Optional.empty();

    private record Own(Component cause, LogLikelihood likelihood) {}

    private record Terms(List<Own> own, UncertainFailures uncertain) {}

    CausesLikelihood(CauseModel model, Sample sample) {
        this.model = model;
        this.sample = sample;
    }

    @Override
    public double sum(double[] p, int order, double[] gradient, double[][] hessian) {
        double sum = 0;
        for (Own term : terms().own()) {
            int[] places = term.cause().places();
            double[] own = term.cause().pick(p);
            double[] slopes = new double[own.length];
            double[][] bends = Vectors.square(order > 1 ? own.length : 0);
            sum += term.likelihood().sum(own, order, slopes, bends);
            for (int i = 0; order > 0 && i < own.length; i++) {
                gradient[places[i]] += slopes[i];
                for (int j = 0; order > 1 && j <= i; j++) {
                    hessian[Math.max(places[i], places[j])][Math.min(places[i], places[j])] += bends[i][j];
                }
            }
        }
        return Double.isFinite(sum) ? sum + terms().uncertain().total(p, order, gradient, hessian) : sum;
    }

    private Terms terms() {
        if (terms.isEmpty()) {
            List<Own> own = new ArrayList<>();
            for (int cause = 1; cause <= model.components().size(); cause++) {
                Component component = model.components().get(cause - 1);
                Sample rows = CauseSamples.certain(sample, cause);
                if (!component.isAbsent() && rows.units() > 0) {
                    own.add(new Own(component, LogLikelihood.of(model.modelOf(cause), rows)));
                }
            }
            terms = Optional.of(new Terms(own, new UncertainFailures(model, sample)));
        }
        return terms.orElseThrow();
    }
}
