package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The one censored likelihood: Σ log f over failures, log S over withdrawals and log(S(lower) − S(upper)) over
 * intervals, less log S over late entries. A plan's combinatorial constant is left out. It is safe to share between
 * threads.
 */
@API(status = API.Status.STABLE)
public final class LogLikelihood {
    /** Subtracting a larger cumulative hazard at entry would leave rounding errors for a maximiser to climb. */
    private static final double MOST_HAZARD_AT_ENTRY = 1e5;

    private final double lastEntry;
    private final LifetimeDistribution family;
    private final Domain[] domains;
    private final Sample sample;
    private final Optional<KernelBlocks> batch;

    private LogLikelihood(LifetimeDistribution family, Sample sample) {
        this.family = family;
        List<Parameter> parameters = family.parameters();
        this.domains = new Domain[parameters.size()];
        Arrays.setAll(domains, i -> parameters.get(i).domain());
        this.sample = sample;
        this.lastEntry = sample.isTruncated()
                ? sample.observations().stream()
                        .mapToDouble(Observation::entry)
                        .max()
                        .orElse(0)
                : 0;
        this.batch = family instanceof BatchLikelihood able ? KernelBlocks.of(able, sample) : Optional.empty();
    }

    public static LogLikelihood of(LifetimeDistribution family, Sample sample) {
        return new LogLikelihood(family, sample);
    }

    /**
     * Returns the log-likelihood at the parameter values, in the family's order. It is negative infinity where a
     * value is outside its domain, the data are impossible or it cannot be computed.
     */
    public double value(double[] p) {
        if (!isComputable(p)) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = isBatched(p) ? batch.get().value(p) : rowByRow(new Law(family, p));
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    /**
     * Returns the log-likelihood and fills two zeroed arrays with its exact derivatives on the parameters'
     * unconstrained scales. Returns nothing if the family has no {@link BatchLikelihood}, the sample holds intervals,
     * a time is outside the support or a kernel cannot compute them; take differences of {@link #value} then.
     */
    public OptionalDouble derivatives(double[] p, double[] gradient, double[][] hessian) {
        if (!isComputable(p) || !isBatched(p)) {
            return OptionalDouble.empty();
        }
        double value = batch.get().derivatives(p, gradient, hessian);
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < i; j++) {
                hessian[j][i] = hessian[i][j];
            }
        }
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private boolean isComputable(double[] p) {
        for (int i = 0; i < domains.length; i++) {
            if (!domains[i].contains(p[i])) {
                return false;
            }
        }
        return lastEntry == 0 || new Law(family, p).logSurvival(lastEntry) > -MOST_HAZARD_AT_ENTRY;
    }

    private boolean isBatched(double[] p) {
        return batch.isPresent() && batch.get().liesIn(family.support(p));
    }

    private double rowByRow(Law law) {
        double sum = 0;
        for (Observation row : sample.observations()) {
            double term = switch (row.kind()) {
                case EXACT -> law.logDensity(row.lower());
                case RIGHT_CENSORED -> law.logSurvival(row.lower());
                case LEFT_CENSORED, INTERVAL_CENSORED -> law.logProbability(row.lower(), row.upper());
            };
            sum += row.weight() * (term - law.logSurvival(row.entry()));
        }
        return sum;
    }
}
