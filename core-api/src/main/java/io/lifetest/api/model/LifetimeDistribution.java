package io.lifetest.api.model;

import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import io.lifetest.api.spec.Described;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.UnboundedAxis;
import io.lifetest.numerics.integration.HazardInverse;
import io.lifetest.numerics.integration.PowerMeans;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * A family of lifetime distributions. Provide it through {@link ServiceLoader}.
 *
 * <p>An author writes the name, the parameters, the support, {@link #logDensity} and {@link #logSurvival}. The rest
 * is derived, and may be overridden for speed or accuracy. A family that has no formula may implement {@link Hazards}.
 *
 * <p>Every method takes the parameter values {@code p} in the order of {@link #parameters}, each inside its domain,
 * and must neither change nor keep the array. Every time {@code x} lies in the support. Implementations are
 * immutable and are called from many threads. Where a value is beyond the range of doubles they return an infinity or
 * NaN; they do not throw.
 */
@API(status = API.Status.STABLE)
public interface LifetimeDistribution extends Described {
    /** Returns the parameters, with distinct names. */
    List<Parameter> parameters();

    /** Returns the support. A positive parameter that is by itself its start is declared as a threshold. */
    Support support(double[] p);

    double logDensity(double x, double[] p);

    /** Returns log S(x). It must keep its relative accuracy near 0, so do not take it from 1 − cdf. */
    double logSurvival(double x, double[] p);

    /** Returns log F(x). Override it to reach probabilities below 1e-308. */
    default double logCdf(double x, double[] p) {
        return LogSpace.log1mExp(logSurvival(x, p));
    }

    /** Returns log(f / S). Override it if log S can be so large that the difference loses digits. */
    default double logHazard(double x, double[] p) {
        return ratio(logDensity(x, p), logSurvival(x, p));
    }

    /** Returns log(f / F). Override it if log F can be so large that the difference loses digits. */
    default double logReversedHazard(double x, double[] p) {
        return ratio(logDensity(x, p), logCdf(x, p));
    }

    /**
     * Returns the time at which −log S reaches {@code h}, a positive finite number. Quantiles and samples come from
     * this, since the cumulative hazard resolves both tails. The default bisects.
     */
    default double timeAtCumulativeHazard(double h, double[] p) {
        Support support = support(p);
        return new HazardInverse(
                        x -> logSurvival(x, p), new UnboundedAxis(support.lower(), support.upper()), support::contains)
                .timeAt(h);
    }

    /** Returns the mean, or positive infinity if there is none. The default integrates the survival function. */
    default double mean(double[] p) {
        return PowerMeans.mean(new Law(this, p));
    }

    /**
     * Returns rough parameter values from which an estimator may start, the most plausible first. They should follow
     * the data's unit of time. With none, the estimator tries combinations of the data's own scales.
     */
    default List<double[]> startingValues(Sample sample) {
        return List.of();
    }

    /**
     * Returns whether the likelihood of every untruncated sample is known to have at most one local maximum, as when
     * its logarithm is concave in some parametrisation. An estimator may then skip its search for others, if no parameter is fixed.
     */
    default boolean hasSinglePeak() {
        return false;
    }

    /**
     * Returns −log S as a typed formula in x and the parameters' names, such as {@code rate*x}. Fits then get exact
     * derivatives from it. It is an error if it cannot be read, or differs from {@link #logSurvival}.
     */
    default Optional<String> cumulativeHazardFormula() {
        return Optional.empty();
    }

    /** Names the models at the edges of the parameter space, for the message when a fit runs to one. */
    default List<Limit> limits() {
        return List.of();
    }

    /**
     * Returns the values that give the same law with its like components in a set order, if they can swap labels. It may
     * return the array that it was given.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default double[] inLabelOrder(double[] p) {
        return p;
    }

    /** Returns what a user must be told about the law with these values. */
    @API(status = API.Status.EXPERIMENTAL)
    default List<Warning> warnings(double[] p) {
        return List.of();
    }

    /** Returns whether a comparison that names no models includes this family. */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean isComparedByDefault() {
        return true;
    }

    /** The difference of two huge logarithms is rounding error, which a maximiser would climb. */
    private static double ratio(double logDensity, double logTail) {
        return logTail < -1e9 ? Double.NaN : logDensity - logTail;
    }
}
