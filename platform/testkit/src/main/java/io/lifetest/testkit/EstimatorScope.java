package io.lifetest.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What an estimator claims to serve. {@link EstimatorContract} tries it there, and wants the rest refused. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class EstimatorScope {
    /** Any family, with or without fixed parameters, on Type-II and progressive samples at least. */
    public static final EstimatorScope GENERAL = new EstimatorScope(List.of(), List.of(), true, true);

    /** Both are empty unless they were narrowed. */
    final List<SampleKind> samples;

    final List<String> laws;
    final boolean hasIntervals;
    final boolean takesFixedValues;

    private EstimatorScope(
            List<SampleKind> samples, List<String> laws, boolean hasIntervals, boolean takesFixedValues) {
        this.samples = samples;
        this.laws = laws;
        this.hasIntervals = hasIntervals;
        this.takesFixedValues = takesFixedValues;
    }

    public EstimatorScope onlySamples(SampleKind kind, SampleKind... more) {
        return new EstimatorScope(
                Stream.concat(Stream.of(kind), Stream.of(more)).toList(), laws, hasIntervals, takesFixedValues);
    }

    /** Takes a law of each family from the catalog, such as {@code weibull(shape=2, scale=10)}, which is then the truth. */
    public EstimatorScope onlyFamilies(String law, String... more) {
        return new EstimatorScope(
                samples, Stream.concat(Stream.of(law), Stream.of(more)).toList(), hasIntervals, takesFixedValues);
    }

    public EstimatorScope withoutIntervals() {
        return new EstimatorScope(samples, laws, false, takesFixedValues);
    }

    public EstimatorScope withoutFixedValues() {
        return new EstimatorScope(samples, laws, hasIntervals, false);
    }
}
