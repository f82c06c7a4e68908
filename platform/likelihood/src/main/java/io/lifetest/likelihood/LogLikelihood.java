package io.lifetest.likelihood;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Structure;
import io.lifetest.expressions.FamilyHazards;
import io.lifetest.likelihood.composer.HazardLikelihood;
import io.lifetest.likelihood.composer.Points;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The one censored likelihood: Σ log f over failures, log S over withdrawals and log(S(lower) − S(upper)) over
 * intervals, less log S over late entries, and less the log chance of failing by a cut-off. Under a {@link Structure} each row takes its group's law, and a
 * failure adds the log of its cause's chance. A plan's combinatorial constant is left out. It is safe to share between
 * threads.
 */
@API(status = API.Status.STABLE)
public final class LogLikelihood implements LikelihoodTerms {
    private static final double[] NO_GRADIENT = {};
    private static final double[][] NO_HESSIAN = {};

    private final double lastEntry;
    private final LifetimeDistribution family;
    private final Domain[] domains;
    private final Sample sample;

    /** The sum with exact derivatives, if the family can give that for such rows. */
    private final Optional<LikelihoodTerms> terms;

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
            this.leastLogChance = -Points.MOST_HAZARD_AT_ENTRY * sample.units() / 100;
        } else {
            // Entries and exits tie, and condense, far better apart than in pairs.
            boolean isParted = mayCondense && recorded.isTruncated() && recorded.isPlain();
            this.sample = TiedRows.merged(isParted ? recorded.map(row -> row.enteredAt(0)) : recorded);
            this.onRecord = isParted
                    ? Optional.of(new LogLikelihood(model, recorded.map(LogLikelihood::livedToEnter)))
                    : Optional.empty();
            this.leastLogChance = Double.NEGATIVE_INFINITY;
        }
        this.terms = termsOf(model, sample, mayCondense);
    }

    private static Optional<LikelihoodTerms> termsOf(Model model, Sample sample, boolean mayCondense) {
        LifetimeDistribution family = model.family();
        Optional<CondensedRows> condensed =
                mayCondense && sample.isPlain() ? CondensedRows.of(sample) : Optional.empty();
        if (condensed.isPresent()) {
            return Optional.of(new CondensedLikelihood(model, condensed.get()));
        }
        Optional<Hazards> hazards = sample.isPlain() ? FamilyHazards.exact(family) : Optional.empty();
        if (hazards.isPresent()) {
            return Optional.of(new HazardLikelihood(
                    hazards.get(),
                    p -> Law.of(family, p),
                    family::support,
                    sample,
                    model.widestSupport().lower()));
        }
        return family instanceof Structure structure ? structure.likelihood(sample) : Optional.empty();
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
        return new LogLikelihood(
                model.freeIndices().length == model.parameters().size() ? model : Model.of(model.family()), sample);
    }

    /**
     * Returns the log-likelihood at the parameter values, in the family's order. It is negative infinity where a
     * value is outside its domain, the data are impossible or it cannot be computed.
     */
    public double value(double[] p) {
        double value = sum(p, 0, NO_GRADIENT, NO_HESSIAN);
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    /**
     * Returns the log-likelihood and fills two zeroed arrays with its exact derivatives on the parameters' unconstrained scales. Returns
     * nothing if the family has no hazards for such a sample, or they cannot be computed; take differences of {@link #value} then.
     */
    public OptionalDouble derivatives(double[] p, double[] gradient, double[][] hessian) {
        double value = sum(p, 2, gradient, hessian);
        double check = 0;
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[j][i] = hessian[i][j];
                check += hessian[i][j];
            }
        }
        return ifKnown(value, check + Vectors.sum(gradient));
    }

    /** Does the same without the Hessian. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble gradient(double[] p, double[] gradient) {
        double value = sum(p, 1, gradient, NO_HESSIAN);
        return ifKnown(value, Vectors.sum(gradient));
    }

    /** Returns it as some terms of a larger likelihood. */
    @API(status = API.Status.EXPERIMENTAL)
    @Override
    public double sum(double[] p, int order, double[] gradient, double[][] hessian) {
        if (!isComputable(p)) {
            return Double.NaN;
        }
        double value = terms.isPresent() ? terms.get().sum(p, order, gradient, hessian) : Double.NaN;
        if (order == 0 && Double.isNaN(value)) {
            value = rowByRow(Law.of(family, p));
        }
        if (onRecord.isEmpty() || !Double.isFinite(value)) {
            return value;
        }
        double[] slopes = new double[gradient.length];
        double[][] bends = Vectors.square(hessian.length);
        double logChance = onRecord.get().sum(p, order, slopes, bends);
        Vectors.add(gradient, -1, slopes);
        for (int i = 0; i < bends.length; i++) {
            Vectors.add(hessian[i], -1, bends[i]);
        }
        return logChance > leastLogChance ? value - logChance : Double.NaN;
    }

    private static OptionalDouble ifKnown(double value, double sumOfDerivatives) {
        return value == Double.NEGATIVE_INFINITY || Double.isFinite(value + sumOfDerivatives)
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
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

    private boolean isComputable(double[] p) {
        for (int i = 0; i < domains.length; i++) {
            if (!domains[i].contains(p[i])) {
                return false;
            }
        }
        return lastEntry == 0 || Law.of(family, p).logSurvival(lastEntry) > -Points.MOST_HAZARD_AT_ENTRY;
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
            if (atEntry <= -Points.MOST_HAZARD_AT_ENTRY || !(sum > Double.NEGATIVE_INFINITY)) {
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
