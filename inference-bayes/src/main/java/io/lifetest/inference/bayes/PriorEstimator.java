package io.lifetest.inference.bayes;

import io.lifetest.api.InputException;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.fit.TakesPriorsAndLosses;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.PriorKind;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.support.estimation.Likelihood;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An estimator that takes the built-in priors and losses, and those of plugins. */
abstract class PriorEstimator implements Estimator, TakesPriorsAndLosses, UnderstandsFeatures {
    private final String id;
    private final String summary;

    PriorEstimator(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    abstract FitMethod configure(Options options, List<PriorKind> priorKinds, List<Loss> losses);

    @Override
    public final FitMethod configure(Options options) {
        return configure(options, PriorKind.ALL, Loss.ALL);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Described> priors() {
        return List.copyOf(PriorKind.ALL);
    }

    @Override
    public final List<Described> losses() {
        return List.copyOf(Loss.ALL);
    }

    @Override
    public final Estimator with(List<PriorFamily> priors, List<LossFunction> losses) {
        return ExtendedEstimator.of(this, this::configure, priors, losses);
    }

    /**
     * Reads a request's priors, and gives the other free parameters their defaults.
     *
     * @throws InputException if one is malformed, or is for a parameter that is unknown or fixed
     */
    static Priors priorsOf(FitRequest request, Likelihood likelihood, List<PriorKind> kinds) {
        Map<Integer, Prior> given = new HashMap<>();
        for (Spec.Argument argument : request.priors()) {
            int index = request.model().indexOf(argument.key());
            boolean isFixed = !request.model().isFree(index);
            if (isFixed || given.containsKey(index)) {
                throw new InputException(
                        argument.key() + (isFixed ? " is fixed and has a prior" : " has two priors") + "; remove one.");
            }
            given.put(index, PriorKind.read((Spec) argument.value(), kinds));
        }
        return new Priors(likelihood.objective(), given);
    }
}
