package io.lifetest.inference.mle;

import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Maximum likelihood. */
public final class MaximumLikelihood implements Estimator {
    @Override
    public String id() {
        return "ml";
    }

    @Override
    public String summary() {
        return "Maximum likelihood";
    }

    @Override
    public FitMethod configure(Options options) {
        return ClassicalFit::of;
    }

    @Override
    public List<Described> intervals() {
        return List.copyOf(ClassicalFit.INTERVALS);
    }
}
