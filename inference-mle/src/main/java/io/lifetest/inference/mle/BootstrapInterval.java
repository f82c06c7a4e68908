package io.lifetest.inference.mle;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.support.estimation.PercentileBootstrap;
import io.lifetest.support.estimation.Refits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The percentiles of the estimates from simulated tests. */
public final class BootstrapInterval extends NamedInterval {
    public BootstrapInterval() {
        super(PercentileBootstrap.KIND.id(), PercentileBootstrap.KIND.summary(), 40, IntervalTrait.REFITS);
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Refits.REPLICATES);
    }

    @Override
    public boolean needsLikelihood() {
        return false;
    }

    @Override
    public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
        int count = Refits.replicates(options, inference.request().level());
        RefittedEstimands refits = new RefittedEstimands(inference, count, Inference::unconstrainedEstimate, fit);
        return estimand -> refits.interval(estimand, "value", ends -> ends);
    }
}
