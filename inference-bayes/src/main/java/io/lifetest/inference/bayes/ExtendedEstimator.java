package io.lifetest.inference.bayes;

import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.inference.bayes.prior.PriorKind;
import java.util.List;

/** A Bayes estimator that also offers the priors and losses of plugins. */
record ExtendedEstimator(BayesEstimator own, List<PriorKind> priorKinds, List<Loss> lossKinds) implements Estimator {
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
        return own.configure(options, priorKinds, lossKinds);
    }
}
