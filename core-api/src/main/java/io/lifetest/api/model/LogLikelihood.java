package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The one censored likelihood: Σ log f over failures, log S over withdrawals and log(S(lower) − S(upper)) over
 * intervals, less log S over late entries, and less the log chance of failing by a cut-off. Under a {@link Structure} each row takes its group's law, and a
 * failure adds the log of its cause's chance. A plan's combinatorial constant is left out. It is safe to share between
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

    /** A structure's own kernel, or that of a large sample. */
    private final Optional<BatchLikelihood.Kernel> whole;

    /** The chance that the units are on record: that they failed by their cut-offs or, in a large sample, lived to enter. */
    private final Optional<LogLikelihood> onRecord;

    /** Subtracting a smaller log chance would leave only rounding error. */
    private final double leastLogChance;

    private LogLikelihood(Model model, Sample recorded) {
        this(model, recorded, recorded.observations().size() >= CondensedRows.FEWEST_ROWS);
    }

    LogLikelihood(Model model, Sample recorded, boolean mayCondense) {
        this.family = model.family();
        List<Parameter> parameters = model.parameters();
        this.domains = new Domain[parameters.size()];
        Arrays.setAll(domains, i -> parameters.get(i).domain());
        this.lastEntry = recorded.isTruncated() && !recorded.has(DataFeature.GROUPS)
                ? recorded.observations().stream()
                        .mapToDouble(Observation::entry)
                        .max()
                        .orElse(0)
                : 0;
        if (recorded.has(DataFeature.CUTOFFS)) {
            this.sample = TiedRows.merged(recorded.map(row -> row.cutOffAt(Double.POSITIVE_INFINITY)));
            this.onRecord = Optional.of(new LogLikelihood(model, recorded.map(LogLikelihood::failedByCutoff)));
            this.leastLogChance = -MOST_HAZARD_AT_ENTRY * sample.units() / 100;
        } else {
            // Entries and exits tie, and condense, far better apart than in pairs.
            boolean isParted = mayCondense && recorded.isTruncated() && recorded.isPlain();
            this.sample = TiedRows.merged(isParted ? recorded.map(row -> row.enteredAt(0)) : recorded);
            this.onRecord = isParted
                    ? Optional.of(new LogLikelihood(model, recorded.map(LogLikelihood::livedToEnter)))
                    : Optional.empty();
            this.leastLogChance = Double.NEGATIVE_INFINITY;
        }
        Optional<CondensedRows> condensed =
                mayCondense && sample.isPlain() ? CondensedRows.of(sample) : Optional.empty();
        if (condensed.isPresent()) {
            this.batch = Optional.empty();
            this.whole = Optional.of(new CondensedLikelihood(model, condensed.get()));
        } else {
            this.batch = sample.isPlain() ? KernelBlocks.of(model, sample) : Optional.empty();
            this.whole = family instanceof Structure structure ? structure.kernel(sample) : Optional.empty();
        }
    }

    /**
     * Prepares the sum.
     *
     * @throws InputException if a row has a group or a cause that the family lacks, or that stands for something else there
     */
    public static LogLikelihood of(LifetimeDistribution family, Sample sample) {
        return of(Model.of(family), sample);
    }

    /** Prepares the same for a model's family, which spares learning its support again. Its fixed values play no part. */
    @API(status = API.Status.EXPERIMENTAL)
    public static LogLikelihood of(Model model, Sample sample) {
        if (!sample.isPlain()) {
            sample.legend().requireSameIn(model.legend());
            requireGroupsAndCauses(Probe.law(Model.of(model.family()), 0), sample);
        }
        return new LogLikelihood(model.isWhollyFree() ? model : Model.of(model.family()), sample);
    }

    /**
     * Returns the log-likelihood at the parameter values, in the family's order. It is negative infinity where a
     * value is outside its domain, the data are impossible or it cannot be computed.
     */
    public double value(double[] p) {
        if (!isComputable(p)) {
            return Double.NEGATIVE_INFINITY;
        }
        BatchLikelihood.Kernel kernel = kernelAt(p);
        double value = kernel == null ? Double.NaN : kernel.value(p);
        if (!isFinal(kernel, value)) {
            value = rowByRow(new Law(family, p));
        }
        if (onRecord.isPresent()) {
            value = givenOnRecord(value, onRecord.get().value(p));
        }
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    /**
     * Returns the log-likelihood and fills two zeroed arrays with its exact derivatives on the parameters'
     * unconstrained scales. Returns nothing if the family has no kernel for such a sample, or
     * a failure is outside the support or a kernel cannot compute them; take differences of {@link #value} then.
     */
    public OptionalDouble derivatives(double[] p, double[] gradient, double[][] hessian) {
        BatchLikelihood.Kernel kernel = isComputable(p) ? kernelAt(p) : null;
        if (kernel == null) {
            return OptionalDouble.empty();
        }
        double value = kernel.derivatives(p, gradient, hessian);
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < i; j++) {
                hessian[j][i] = hessian[i][j];
            }
        }
        if (onRecord.isPresent() && Double.isFinite(value)) {
            value = givenOnRecord(value, onRecord.get().addDerivatives(p, -1, gradient, hessian));
        }
        return ifFinal(kernel, value);
    }

    /** Does the same without the Hessian. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble gradient(double[] p, double[] gradient) {
        if (onRecord.isPresent()) {
            return derivatives(p, gradient, Vectors.square(p.length));
        }
        BatchLikelihood.Kernel kernel = isComputable(p) ? kernelAt(p) : null;
        return kernel == null ? OptionalDouble.empty() : ifFinal(kernel, kernel.gradient(p, gradient));
    }

    /** Adds a multiple of the derivatives to those of other rows. Returns the value, or NaN if there are none. */
    double addDerivatives(double[] p, double factor, double[] gradient, double[][] hessian) {
        double[] slopes = new double[p.length];
        double[][] bends = Vectors.square(p.length);
        OptionalDouble value = derivatives(p, slopes, bends);
        if (value.isEmpty()) {
            boolean liesBeforeThreshold = sample.failures() == 0
                    && sample.lastTime() <= family.support(p).lower();
            return liesBeforeThreshold ? 0 : Double.NaN;
        }
        Vectors.add(gradient, factor, slopes);
        for (int i = 0; i < p.length; i++) {
            Vectors.add(hessian[i], factor, bends[i]);
        }
        return value.getAsDouble();
    }

    private static Observation livedToEnter(Observation row) {
        return Observation.censored(row.entry()).times(row.entry() > 0 ? row.weight() : 0);
    }

    private static Observation failedByCutoff(Observation row) {
        return row.hasCutoff()
                ? Observation.between(row.observedFrom(), row.cutoff())
                        .times(row.weight())
                        .enteredAt(row.entry())
                        .inGroup(row.group())
                : Observation.failure(0).times(0);
    }

    private double givenOnRecord(double value, double logChance) {
        return logChance > leastLogChance ? value - logChance : Double.NaN;
    }

    private static OptionalDouble ifFinal(BatchLikelihood.Kernel kernel, double value) {
        return isFinal(kernel, value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** A structure's kernel can overflow where the family's own methods do not. Blocks give NaN if theirs may have. */
    private static boolean isFinal(BatchLikelihood.@Nullable Kernel kernel, double value) {
        boolean isInBlocks = kernel instanceof KernelBlocks || kernel instanceof CondensedLikelihood;
        return isInBlocks ? !Double.isNaN(value) : Double.isFinite(value);
    }

    private boolean isComputable(double[] p) {
        for (int i = 0; i < domains.length; i++) {
            if (!domains[i].contains(p[i])) {
                return false;
            }
        }
        return lastEntry == 0 || new Law(family, p).logSurvival(lastEntry) > -MOST_HAZARD_AT_ENTRY;
    }

    private BatchLikelihood.@Nullable Kernel kernelAt(double[] p) {
        Optional<KernelBlocks> blocks = batch.isPresent() ? batch.get().within(family.support(p)) : batch;
        return blocks.isPresent() ? blocks.get() : whole.orElse(null);
    }

    private static void requireGroupsAndCauses(Law law, Sample sample) {
        List<Law> groups = law.groups();
        CauseSet outsideGroups = CauseSet.upTo(law.causes().size());
        CauseSet inGroups =
                CauseSet.upTo(groups.isEmpty() ? 0 : groups.get(0).causes().size());
        for (Observation row : sample.observations()) {
            CauseSet causes = row.group() == 0 ? outsideGroups : inGroups;
            boolean hasGroup = row.group() <= groups.size();
            if (!hasGroup || !causes.containsAll(row.suspects())) {
                throw InputException.inData(
                        "The data name " + (hasGroup ? "cause " + row.suspects().minus(causes) : "group " + row.group())
                                + ", which " + law.family().id() + " does not have; choose a model that has it.");
            }
        }
    }

    private static Law lawOf(Observation row, Law law, List<Law> groups) {
        return row.group() == 0 ? law : groups.get(row.group() - 1);
    }

    private double rowByRow(Law overall) {
        List<Law> groups = sample.has(DataFeature.GROUPS) ? overall.groups() : List.of();
        double sum = 0;
        for (Observation row : sample.observations()) {
            Law law = lawOf(row, overall, groups);
            double atEntry = law.logSurvival(row.observedFrom());
            if (atEntry <= -MOST_HAZARD_AT_ENTRY || !(sum > Double.NEGATIVE_INFINITY)) {
                return Double.NEGATIVE_INFINITY;
            }
            double term = switch (row.kind()) {
                case EXACT -> law.logDensity(row.lower());
                case RIGHT_CENSORED -> law.logSurvival(row.lower());
                case LEFT_CENSORED, INTERVAL_CENSORED -> law.logProbability(row.survivedTo(), row.upper());
            };
            sum += row.weight() * (term + law.logChanceOfCause(row) - atEntry);
        }
        return sum;
    }
}
