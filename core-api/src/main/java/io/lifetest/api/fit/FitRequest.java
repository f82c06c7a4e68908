package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What to fit and what to report. It is immutable; each {@code with} method returns a changed copy. */
@API(status = API.Status.STABLE)
public final class FitRequest {
    /** Stands for the interval of no width that a 50% bound would need. */
    private static final double NARROWEST = 1e-5;

    private Model model;
    private Sample sample;
    private Optional<TestPlan> plan = Optional.empty();
    private List<Quantity> asked = List.of();
    private List<Quantity> quantities = List.of();
    private Optional<Spec> interval = Optional.empty();
    private double level = 0.95;
    private Bound bound = Bound.BOTH;
    private long seed = 1;
    private boolean uncertainty = true;
    private List<Spec.Argument> priors = List.of();
    private Optional<Spec> loss = Optional.empty();
    private OptionalDouble precision = OptionalDouble.empty();
    private Monitor monitor = Monitor.NONE;

    private FitRequest(Model model, Sample sample) {
        this.model = model;
        this.sample = sample;
    }

    /** Asks for the parameters, with the method's default intervals at 95% and seed 1. */
    public static FitRequest of(Model model, Sample sample) {
        return new FitRequest(model, sample);
    }

    public FitRequest withModel(Model other) {
        return changed(copy -> copy.model = other).withQuantities(asked);
    }

    public FitRequest withSample(Sample other) {
        return changed(copy -> copy.sample = other);
    }

    /**
     * Names the plan that produced the sample, or each of its groups, for methods that re-run the test. The sample is
     * checked against it, and is not changed. One that is given later, as in refitting, is taken on trust.
     *
     * @throws InputException if the plan cannot have produced the sample, or withdraws units that the sample leaves out
     */
    public FitRequest withPlan(TestPlan source) {
        double planned = sample.units() == 0
                ? 0
                : GroupPlans.complete(
                                source,
                                sample.has(DataFeature.GROUPS) ? sample : sample.plain(),
                                group -> "level " + group)
                        .units();
        if (planned != sample.units()) {
            throw InputException.inData("The scheme " + source.spec().name() + " tests " + Text.count(planned, "unit")
                    + ", but the sample holds " + Text.number(sample.units())
                    + "; add the withdrawn units with the plan's method sample.");
        }
        return changed(copy -> copy.plan = Optional.of(source));
    }

    public FitRequest withQuantities(List<Quantity> wanted) {
        return changed(copy -> {
            copy.asked = List.copyOf(wanted);
            copy.quantities =
                    wanted.stream().map(quantity -> quantity.under(model)).toList();
        });
    }

    /** Names one of the estimator's {@link Estimator#intervals intervals}, in the spec grammar. */
    public FitRequest withInterval(String spec) {
        return changed(copy -> copy.interval = Optional.of(Spec.parse(spec)));
    }

    /**
     * Sets the intervals' level.
     *
     * @throws InputException unless it is strictly between 0 and 1
     */
    public FitRequest withLevel(double coverage) {
        if (!Domain.UNIT.contains(coverage)) {
            throw new InputException(
                    "The level is " + Text.number(coverage) + "; give " + Domain.UNIT + ", such as 0.95.");
        }
        return changed(copy -> copy.level = coverage);
    }

    /**
     * Asks for one-sided bounds at the level, from any method and for predictions too.
     *
     * @throws InputException if the level is under 0.5
     */
    @API(status = API.Status.EXPERIMENTAL)
    public FitRequest withBound(Bound sides) {
        return changed(copy -> copy.bound = sides);
    }

    public FitRequest withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /**
     * Adds priors, such as {@code alpha=gamma(2, 1), beta=uniform(0, 5)}, from the estimator's {@link Estimator#priors}.
     *
     * @throws InputException if the text does not have that form
     */
    public FitRequest withPriors(String text) {
        List<Spec.Argument> added = Spec.parseArguments(text);
        if (added.isEmpty()
                || added.stream().anyMatch(prior -> prior.key().isEmpty() || !(prior.value() instanceof Spec))) {
            throw new InputException(Text.quote(text)
                    + " is not a prior; write the parameter and its prior, such as alpha=gamma(2, 1).");
        }
        return changed(copy ->
                copy.priors = Stream.concat(priors.stream(), added.stream()).toList());
    }

    /** Names one of the estimator's {@link Estimator#losses}, in the spec grammar. */
    public FitRequest withLoss(String spec) {
        return changed(copy -> copy.loss = Optional.of(Spec.parse(spec)));
    }

    /**
     * Says how much Monte Carlo error will do, in standard errors of an estimate. A method's own options come first.
     *
     * @throws InputException unless it is strictly between 0 and 1
     */
    public FitRequest withPrecision(double error) {
        if (!Domain.UNIT.contains(error)) {
            throw new InputException("The precision is " + Text.number(error) + "; give " + Domain.UNIT + ".");
        }
        return changed(copy -> copy.precision = OptionalDouble.of(error));
    }

    /** Names who hears of the refits of a bootstrap or a calibration. */
    @API(status = API.Status.EXPERIMENTAL)
    public FitRequest withMonitor(Monitor listener) {
        return changed(copy -> copy.monitor = listener);
    }

    @API(status = API.Status.EXPERIMENTAL)
    public Monitor monitor() {
        return monitor;
    }

    /** Asks for point estimates alone, as when refitting many samples. A method may still give more. */
    public FitRequest withoutUncertainty() {
        return changed(copy -> copy.uncertainty = false);
    }

    /** Returns whether standard errors and intervals are wanted. */
    public boolean wantsUncertainty() {
        return uncertainty;
    }

    public Model model() {
        return model;
    }

    public Sample sample() {
        return sample;
    }

    public Optional<TestPlan> plan() {
        return plan;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** Returns the interval asked for; with none, the method uses its default. */
    public Optional<Spec> interval() {
        return interval;
    }

    /** Returns the priors given: each key is a parameter's name, and each value a {@link Spec}. */
    public List<Spec.Argument> priors() {
        return priors;
    }

    public Optional<Spec> loss() {
        return loss;
    }

    public OptionalDouble precision() {
        return precision;
    }

    /**
     * Returns the level at which a method gives its intervals. For a one-sided {@link #bound} it is that of the equal-tailed interval
     * which ends there, and the fit opens the other end, so a method need know nothing of bounds.
     */
    public double level() {
        return bound == Bound.BOTH ? level : Math.max(NARROWEST, 2 * level - 1);
    }

    /** Returns the level as it was asked for. */
    @API(status = API.Status.EXPERIMENTAL)
    public double confidence() {
        return level;
    }

    @API(status = API.Status.EXPERIMENTAL)
    public Bound bound() {
        return bound;
    }

    /** Returns the seed from which a method derives all its randomness. */
    public long seed() {
        return seed;
    }

    @Override
    public String toString() {
        return model + " for " + sample
                + plan.map(source -> ", under " + source.spec()).orElse("");
    }

    private FitRequest changed(Consumer<FitRequest> change) {
        FitRequest copy = new FitRequest(model, sample);
        copy.plan = plan;
        copy.asked = asked;
        copy.quantities = quantities;
        copy.interval = interval;
        copy.level = level;
        copy.bound = bound;
        copy.seed = seed;
        copy.priors = priors;
        copy.loss = loss;
        copy.precision = precision;
        copy.monitor = monitor;
        copy.uncertainty = uncertainty;
        change.accept(copy);
        if (copy.bound != Bound.BOTH && copy.level < 0.5) {
            throw new InputException("A one-sided bound at a level of " + Text.number(copy.level)
                    + " would lie on the wrong side of the estimate; give a level from 0.5.");
        }
        return copy;
    }
}
