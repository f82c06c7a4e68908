package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.prior.PriorKind;
import java.util.List;
import java.util.stream.Stream;

/** A Bayes estimator that also offers the priors and losses of plugins. */
record ExtendedEstimator(Estimator own, Maker maker, List<PriorKind> priorKinds, List<Loss> lossKinds)
        implements Estimator {
    /** Makes the estimator's method, given all the priors and losses. */
    interface Maker {
        FitMethod configure(Options options, List<PriorKind> priors, List<Loss> losses);
    }

    static Estimator of(Estimator own, Maker maker, List<PriorFamily> priors, List<LossFunction> losses) {
        return new ExtendedEstimator(
                own,
                maker,
                Stream.concat(PriorKind.ALL.stream(), priors.stream().map(PriorKind::provided))
                        .toList(),
                Stream.concat(Loss.ALL.stream(), losses.stream().map(Loss::provided))
                        .toList());
    }

    @Override
    public String id() {
        return own.id();
    }

    @Override
    public String summary() {
        return own.summary();
    }

    @Override
    public List<Option<?>> options() {
        return own.options();
    }

    @Override
    public List<Described> intervals() {
        return own.intervals();
    }

    @Override
    public List<Described> priors() {
        return List.copyOf(priorKinds);
    }

    @Override
    public List<Described> losses() {
        return List.copyOf(lossKinds);
    }

    @Override
    public FitMethod configure(Options options) {
        return maker.configure(options, priorKinds, lossKinds);
    }
}
