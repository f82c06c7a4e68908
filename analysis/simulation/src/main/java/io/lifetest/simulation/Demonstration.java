package io.lifetest.simulation;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.laws.OrderedLaws;
import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.probability.Binomial;
import io.lifetest.simulation.planning.PlanningWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/** A test that shows a reliability at some confidence if no more than some of its units fail. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class Demonstration {
    private static final long MOST_UNITS = 1_000_000_000_000_000L;
    /** A risk that is met exactly, as 0.5² meets 0.25, must not be missed by rounding. */
    private static final double ROUNDING = 1e-12;
    /** Past this ratio of the duration to the required life, or its inverse, the result owes more to the shape than to the test. */
    private static final double FAR_RATIO = 3;

    private final Requirement requirement;
    private final long units;
    private final double duration;

    /**
     * What is to be shown.
     *
     * @param failures the most that the test may see and still pass
     * @param at the age at which the reliability is required; absent if each unit simply passes or fails
     * @param model a family with all but its scale fixed, which a duration other than that age needs
     */
    public record Requirement(
            double reliability, double confidence, long failures, OptionalDouble at, Optional<Model> model) {
        /**
         * Checks the figures.
         *
         * @throws InputException if one is out of range, or the model leaves more than its scale open
         */
        public Requirement {
            requireIn("reliability", reliability, Domain.UNIT);
            requireIn("confidence", confidence, Domain.UNIT);
            at.ifPresent(age -> requireIn("required age", age, Domain.POSITIVE));
            if (failures < 0 || failures > Integer.MAX_VALUE) {
                throw new InputException("The failures allowed are " + failures + "; give a whole number from 0.");
            }
            if (model.isPresent() && at.isEmpty()) {
                throw InputException.of(
                        "A model needs the age at which the reliability is required; add ", Message.option("at"), ".");
            }
            model.ifPresent(Demonstration::laws);
        }

        /** Takes units that each pass or fail, with no failure allowed. */
        public static Requirement of(double reliability, double confidence) {
            return new Requirement(reliability, confidence, 0, OptionalDouble.empty(), Optional.empty());
        }

        public Requirement allowing(long most) {
            return new Requirement(reliability, confidence, most, at, model);
        }

        public Requirement at(double age, Model knownShape) {
            return new Requirement(reliability, confidence, failures, OptionalDouble.of(age), Optional.of(knownShape));
        }
    }

    private Demonstration(Requirement requirement, long units, double duration) {
        this.requirement = requirement;
        this.units = units;
        this.duration = duration;
    }

    /**
     * Solves for whichever of the units and the duration is missing. With neither, each unit runs to the required age. With both, or with
     * units and no model, it judges the test as it stands.
     *
     * @throws InputException if no test can show the requirement that way
     */
    public static Demonstration of(Requirement requirement, OptionalLong units, OptionalDouble duration) {
        duration.ifPresent(time -> requireIn("duration", time, Domain.POSITIVE));
        if (duration.isPresent() && requirement.model.isEmpty() && !duration.equals(requirement.at)) {
            throw InputException.of(
                    "A duration says how a unit ages only under a model; add one with its shape, as" + " with ",
                    Message.option("model", "weibull(shape=2)"),
                    ", and the required age with ",
                    Message.option("at"),
                    ".");
        }
        if (units.isPresent() && (units.getAsLong() <= requirement.failures || units.getAsLong() > MOST_UNITS)) {
            throw new InputException("A test of " + Text.count((double) units.getAsLong(), "unit") + " that allows "
                    + Text.count((double) requirement.failures, "failure")
                    + " shows nothing; give more units than failures.");
        }
        double length = duration.orElse(requirement.at.orElse(Double.NaN));
        if (units.isEmpty()) {
            return fewestUnits(requirement, length);
        }
        return duration.isEmpty() && requirement.model.isPresent()
                ? shortest(requirement, units.getAsLong())
                : new Demonstration(requirement, units.getAsLong(), length);
    }

    public Requirement requirement() {
        return requirement;
    }

    public long units() {
        return units;
    }

    /** Returns how long each unit runs, if the requirement names an age. */
    public OptionalDouble duration() {
        return DoubleStream.of(duration).filter(Double::isFinite).findAny();
    }

    /** Returns the confidence that a pass gives, which whole units make a little more than was asked. */
    public double confidence() {
        return 1 - chanceOfPassing(requirement.reliability);
    }

    /** Returns the reliability that a pass shows at the confidence that was asked. */
    public double reliabilityShown() {
        return reliabilityPassing(1 - requirement.confidence);
    }

    /**
     * Returns the chance that a product passes, given its true reliability at the required age; NaN if the model has no such law.
     *
     * @throws InputException unless that is strictly between 0 and 1
     */
    public double chanceOfPassing(double reliability) {
        requireIn("true reliability", reliability, Domain.UNIT);
        double chance = chanceOfFailing(requirement, reliability, duration);
        return Double.isNaN(chance) ? chance : new Binomial(units, chance).atMost(requirement.failures);
    }

    /** Returns the true reliability that passes with some chance; NaN if none does. */
    public double reliabilityPassing(double chance) {
        double found = Bisection.first(reliability -> chanceOfPassing(reliability) >= chance, 0, 1);
        return found < 1 ? found : Double.NaN;
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (confidence() < requirement.confidence - 1e-9) {
            warnings.add(
                    PlanningWarning.NOT_DEMONSTRATED.of("A pass would give only " + Text.number(100 * confidence(), 3)
                            + "% confidence in the required reliability; add units or time, or allow fewer failures."));
        }
        double ratio = duration / requirement.at.orElse(Double.NaN);
        if (Math.max(ratio, 1 / ratio) > FAR_RATIO) {
            warnings.add(PlanningWarning.FAR_FROM_REQUIREMENT.of("The units run " + Text.number(ratio, 2)
                    + " times the required age, so the claim rests heavily on the shape. It is too strong if the true hazard "
                    + (ratio > 1 ? "rises more slowly" : "rises faster") + "; try other shapes too."));
        }
        return warnings;
    }

    private static Demonstration fewestUnits(Requirement requirement, double duration) {
        double chance = chanceOfFailing(requirement, requirement.reliability, duration);
        double units = Bisection.first(
                count -> new Binomial((long) count, chance).atMost(requirement.failures)
                        <= (1 - requirement.confidence) * (1 + ROUNDING),
                0,
                chance > 0 ? (double) MOST_UNITS : 0);
        if (!(chance > 0) || units >= (double) MOST_UNITS) {
            throw new InputException(
                    "A unit that just meets the requirement almost never fails in that time, so no number of units will do; lengthen the test.");
        }
        return new Demonstration(requirement, (long) units, duration);
    }

    private static Demonstration shortest(Requirement requirement, long units) {
        double chance = Bisection.first(
                share -> new Binomial(units, share).atMost(requirement.failures) <= 1 - requirement.confidence, 0, 1);
        double duration = lawWith(requirement, requirement.reliability)
                .map(law -> law.quantile(chance))
                .orElse(Double.NaN);
        if (!Domain.POSITIVE.contains(duration)) {
            throw new InputException("Under " + requirement.model.orElseThrow()
                    + " no duration makes these units show the requirement; change their number or the model.");
        }
        return new Demonstration(requirement, units, duration);
    }

    private static double chanceOfFailing(Requirement requirement, double reliability, double duration) {
        return requirement.model.isEmpty()
                ? 1 - reliability
                : lawWith(requirement, reliability)
                        .map(law -> law.cdf(duration))
                        .orElse(Double.NaN);
    }

    private static Optional<Law> lawWith(Requirement requirement, double reliability) {
        return laws(requirement.model.orElseThrow())
                .where(law -> -law.logSurvival(requirement.at.orElseThrow()), -Math.log(reliability));
    }

    private static OrderedLaws laws(Model model) {
        return OrderedLaws.of(model)
                .orElseThrow(() -> new InputException("A demonstration needs a model with only its scale free, which "
                        + model + " is not; fix the shape alone, as in weibull(shape=2)."));
    }

    private static void requireIn(String name, double value, Domain domain) {
        if (!domain.contains(value)) {
            throw new InputException("The " + name + " is " + Text.number(value) + "; give " + domain + ".");
        }
    }
}
