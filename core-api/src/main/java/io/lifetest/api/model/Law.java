package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Observation;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.ContinuousLaw;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.integration.CauseQuadrature;
import io.lifetest.numerics.integration.FarTail;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** One distribution: a family with a value for every parameter. Its functions accept any time. */
@API(status = API.Status.STABLE)
public final class Law implements ContinuousLaw {
    private final LifetimeDistribution family;

    /** The family, or for causes their sum, which spares making their laws at every call. */
    private final LifetimeDistribution functions;

    private final double[] values;
    private final Support support;

    Law(LifetimeDistribution family, double[] values) {
        this.family = family;
        this.values = values;
        this.functions = family instanceof CompetingCauses causes ? CauseSum.of(causes, values) : family;
        this.support = functions.support(values);
    }

    /**
     * Gives a family its parameter values, in its order.
     *
     * @throws InputException if a value is outside its domain
     */
    public static Law of(LifetimeDistribution family, double... values) {
        Interruption.check();
        List<Parameter> parameters = family.parameters();
        if (values.length != parameters.size()) {
            throw new InputException(family.id() + " takes a value for each of " + parameters + ", but got "
                    + Text.count(values.length, "value") + ".");
        }
        for (int i = 0; i < values.length; i++) {
            requireInDomain(family, parameters.get(i), values[i]);
        }
        return new Law(family, values.clone());
    }

    /**
     * Returns the law with a given cumulative hazard. Its density is a numerical derivative.
     *
     * @param start the time up to which the cumulative hazard is 0
     * @param inverse gives the time at which the cumulative hazard reaches a value
     */
    public static Law fromCumulativeHazard(
            double start, DoubleUnaryOperator cumulativeHazard, DoubleUnaryOperator inverse) {
        return new Law(new HazardCurve(start, cumulativeHazard, inverse), new double[0]);
    }

    static void requireInDomain(LifetimeDistribution family, Parameter parameter, double value) {
        if (!parameter.domain().contains(value)) {
            throw new InputException("In " + family.id() + ", " + parameter + " is " + Text.number(value)
                    + "; it must be " + parameter.domain() + ".");
        }
    }

    public LifetimeDistribution family() {
        return family;
    }

    /** Returns the parameter values, in the family's order. */
    public double[] values() {
        return values.clone();
    }

    public Support support() {
        return support;
    }

    /** Returns the laws of groups 1, 2 and so on, if the family has a {@link Structure} with groups. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Law> groups() {
        return functions instanceof Structure structure ? structure.groups(values) : List.of();
    }

    /** Returns what the numbers of its groups and causes stand for. */
    @API(status = API.Status.EXPERIMENTAL)
    public Legend legend() {
        return family instanceof Structure structure ? structure.legend() : Legend.NONE;
    }

    /** Returns the law of a unit in a group: this one for 0, and for a family without groups. */
    @API(status = API.Status.EXPERIMENTAL)
    public Law inGroup(int number) {
        List<Law> groups = number == 0 ? List.of() : groups();
        return groups.isEmpty() ? this : groups.get(number - 1);
    }

    /**
     * Returns the law under other constant conditions, such as {@code celsius=80}; with none, under those of use.
     *
     * @throws InputException if the family is not {@link UnderConditions}, or as {@link UnderConditions#at} does
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Law at(List<Spec.Argument> conditions) {
        if (functions instanceof UnderConditions conditional) {
            return conditional.at(values, conditions);
        }
        if (conditions.isEmpty() || family == NoFailure.FAMILY) {
            return this;
        }
        throw InputException.of(
                family.id() + " does not depend on " + conditions.get(0).key() + "; add an effect, as with ",
                Message.option("effect", "life ~ " + conditions.get(0).key()),
                ".");
    }

    /** Returns the laws of causes 1, 2 and so on, if the family has a {@link Structure} with causes. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Law> causes() {
        return functions instanceof Structure structure ? structure.causes(values) : List.of();
    }

    /** Returns the causes' names, in their order. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<String> causeNames() {
        List<String> names = functions instanceof Structure structure ? structure.causeNames() : List.of();
        return names.isEmpty()
                ? IntStream.rangeClosed(1, causes().size())
                        .mapToObj(String::valueOf)
                        .toList()
                : names;
    }

    /**
     * Returns the number of the cause with a name.
     *
     * @throws InputException if there is none
     */
    @API(status = API.Status.EXPERIMENTAL)
    public int causeNumber(String name) {
        List<String> names = causeNames();
        if (names.isEmpty()) {
            throw InputException.of(
                    family.id() + " has no causes of failure; name them with ", Message.option("causes"), ".");
        }
        if (!names.contains(name)) {
            throw InputException.unknown("cause", name, names);
        }
        return names.indexOf(name) + 1;
    }

    /** Returns the law that would hold if some of its causes never struck, and the others went on as they do. */
    @API(status = API.Status.EXPERIMENTAL)
    public Law without(CauseSet removed) {
        return removed.isEmpty() ? this : new CauseSum(causeNames(), causes(), masking()).without(removed);
    }

    /** Returns how often a test of such units would fail to find a cause. */
    @API(status = API.Status.EXPERIMENTAL)
    public Masking masking() {
        return functions instanceof Structure structure ? structure.masking() : Masking.NONE;
    }

    /** Returns each cause's chance, given a failure at a time or between two. They are NaN where no unit can fail. */
    @API(status = API.Status.EXPERIMENTAL)
    public double[] chancesOfCauses(double from, double to) {
        List<Law> causes = causes();
        double[] chances = new double[causes.size()];
        if (from < to) {
            double[] integrals = CauseQuadrature.over(causes, from, to).integrals();
            double total = Vectors.sum(integrals);
            Arrays.setAll(chances, cause -> integrals[cause] / total);
        } else {
            double logHazard = logHazard(to);
            Arrays.setAll(chances, cause -> Math.exp(causes.get(cause).logHazard(to) - logHazard));
        }
        return chances;
    }

    /** Returns the log of the chance that such a failure, given its time or interval, has one of its suspects; 0 if it names none. */
    @API(status = API.Status.EXPERIMENTAL)
    public double logChanceOfCause(Observation failure) {
        if (failure.suspects().isEmpty()) {
            return 0;
        }

        if (failure.kind() == Observation.Kind.EXACT) {
            List<Law> causes = causes();
            return Arrays.stream(failure.suspects().numbers())
                            .mapToDouble(cause -> causes.get(cause - 1).logHazard(failure.lower()))
                            .reduce(Double.NEGATIVE_INFINITY, LogSpace::logSumExp)
                    - logHazard(failure.lower());
        }
        return Math.log(failure.suspects().sum(chancesOfCauses(failure.survivedTo(), failure.upper())));
    }

    public double logDensity(double x) {
        return support.contains(x) ? functions.logDensity(x, values) : Double.NEGATIVE_INFINITY;
    }

    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    @Override
    public double logSurvival(double x) {
        if (x <= support.lower()) {
            return 0;
        }
        return x >= support.upper() ? Double.NEGATIVE_INFINITY : functions.logSurvival(x, values);
    }

    public double survival(double x) {
        return Math.exp(logSurvival(x));
    }

    @Override
    public double logCdf(double x) {
        if (x <= support.lower()) {
            return Double.NEGATIVE_INFINITY;
        }
        return x >= support.upper() ? 0 : functions.logCdf(x, values);
    }

    public double cdf(double x) {
        return Math.exp(logCdf(x));
    }

    /** Returns the log probability of failing after {@code lower} and by {@code upper}, accurate in both tails. */
    public double logProbability(double lower, double upper) {
        double logSurvival = logSurvival(upper);
        return logSurvival > -0.5
                ? LogSpace.logDiffExp(logCdf(upper), logCdf(lower))
                : LogSpace.logDiffExp(logSurvival(lower), logSurvival);
    }

    /** Returns log(f / S); NaN past the support, where no unit survives. */
    @Override
    public double logHazard(double x) {
        if (support.contains(x)) {
            return functions.logHazard(x, values);
        }
        return x >= support.upper() ? Double.NaN : Double.NEGATIVE_INFINITY;
    }

    public double hazard(double x) {
        return Math.exp(logHazard(x));
    }

    /** Returns f / F; NaN up to the start of the support, where no unit has failed. */
    public double reversedHazard(double x) {
        if (x <= support.lower()) {
            return Double.NaN;
        }
        return x >= support.upper() ? 0 : Math.exp(functions.logReversedHazard(x, values));
    }

    /** Returns the time at which −log S reaches {@code h}. */
    @Override
    public double timeAtCumulativeHazard(double h) {
        if (h <= 0) {
            return support.lower();
        }
        return Double.isInfinite(h) ? support.upper() : functions.timeAtCumulativeHazard(h, values);
    }

    /**
     * Returns the time by which a share of the units have failed.
     *
     * @throws InputException unless the share is from 0 to 1
     */
    public double quantile(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException("A quantile's probability is " + Text.number(share) + "; give one from 0 to 1.");
        }
        return timeAtCumulativeHazard(-Math.log1p(-share));
    }

    /** Returns the mean, or positive infinity if there is none. */
    public double mean() {
        return functions.mean(values);
    }

    /**
     * Returns the a for which S(x) falls as x⁻ᵃ at the far end of the floating-point range. It is infinite for a light
     * tail, and 0 if some units never fail. Only moments of a lower order exist.
     */
    public double tailIndex() {
        return FarTail.of(this).index();
    }

    /** Returns the limit of the survival function. */
    @API(status = API.Status.EXPERIMENTAL)
    public double shareNeverFailing() {
        return FarTail.of(this).limit();
    }

    /** Returns what the family has to say about this law. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Warning> warnings() {
        return family.warnings(values);
    }

    /** Returns none unless its family, or a cause's, is a {@link SteppedHazard}. */
    @Override
    public double[] stepTimes() {
        List<Law> causes = causes();
        if (!causes.isEmpty()) {
            return causes.stream()
                    .flatMapToDouble(cause -> Arrays.stream(cause.stepTimes()))
                    .sorted()
                    .distinct()
                    .toArray();
        }
        return family instanceof SteppedHazard stepped ? stepped.stepTimes() : new double[0];
    }

    /** Draws one lifetime. */
    public double sample(RandomGenerator random) {
        return timeAtCumulativeHazard(random.nextExponential());
    }

    /** Returns the spec of this law, such as {@code weibull(shape=2, scale=10)}. */
    @Override
    public String toString() {
        return Model.text(family, values);
    }
}
