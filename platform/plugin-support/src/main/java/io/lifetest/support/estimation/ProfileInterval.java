package io.lifetest.support.estimation;

import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
        double z = inference.criticalValue();
        Optimum whole = inference.optimum();
        if (whole.factors().isEmpty()) {
            return new ConfidenceRegion(whole, z * z / 2, inference.covariance()).ranges(inference.estimands());
        }
        // What depends on one factor alone has its profile there, with few axes and that family's shortcuts.
        Map<Estimand, Factors.Local> locals = new HashMap<>();
        IdentityHashMap<Optimum, List<Estimand>> byOptimum = new IdentityHashMap<>();
        for (Estimand estimand : inference.estimands()) {
            if (estimand.axis().isPresent() || whole.determines(estimand.quantity())) {
                Factors.Local local = whole.factors().localise(estimand, whole);
                locals.put(estimand, local);
                byOptimum
                        .computeIfAbsent(local.optimum(), first -> new ArrayList<>())
                        .add(local.estimand());
            }
        }
        IdentityHashMap<Optimum, Function<Estimand, Optional<Interval>>> ranges = new IdentityHashMap<>();
        byOptimum.forEach((optimum, own) ->
                ranges.put(optimum, new ConfidenceRegion(optimum, z * z / 2, optimum.covariance()).ranges(own)));
        return estimand -> Optional.ofNullable(locals.get(estimand))
                .flatMap(local ->
                        Objects.requireNonNull(ranges.get(local.optimum())).apply(local.estimand()));
    }
}
