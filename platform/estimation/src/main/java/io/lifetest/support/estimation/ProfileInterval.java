package io.lifetest.support.estimation;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.spec.Options;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.Interest;
import io.lifetest.support.search.Optimum;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The values that a likelihood-ratio test does not reject. */
record ProfileInterval() implements IntervalKind {
    @Override
    public String id() {
        return "profile";
    }

    @Override
    public String summary() {
        return "Profile likelihood; an end that the data do not bound is open";
    }

    @Override
    public Set<IntervalTrait> traits() {
        return Set.of(IntervalTrait.FINDS_OPEN_ENDS);
    }

    /** What depends on one factor alone has its profile there, with few axes and that factor's shortcuts. */
    @Override
    public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
        double z = inference.criticalValue();
        Solution whole = inference.solution();
        IdentityHashMap<Estimand, Solution.Local> locals = new IdentityHashMap<>();
        IdentityHashMap<Optimum, List<Interest>> byOptimum = new IdentityHashMap<>();
        for (Estimand estimand : inference.estimands()) {
            if (whole.determines(estimand)) {
                Solution.Local local = whole.localise(estimand);
                locals.put(estimand, local);
                byOptimum
                        .computeIfAbsent(local.optimum(), first -> new ArrayList<>())
                        .add(local.interest());
            }
        }
        IdentityHashMap<Optimum, Function<Interest, Optional<Interval>>> ranges = new IdentityHashMap<>();
        byOptimum.forEach((optimum, own) -> {
            Optional<double[][]> covariance =
                    whole.optimum().factors().isEmpty() ? inference.covariance() : optimum.covariance();
            ranges.put(optimum, new ConfidenceRegion(optimum, z * z / 2, covariance).ranges(own));
        });
        return estimand -> Optional.ofNullable(locals.get(estimand))
                .flatMap(local ->
                        Objects.requireNonNull(ranges.get(local.optimum())).apply(local.interest()));
    }
}
