package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import org.apiguardian.api.API;

/** What is known of one lifetime, or of several alike: it lies from {@code lower} to {@code upper}. */
@API(status = API.Status.STABLE)
public final class Observation {
    /** How much of a lifetime was seen. */
    public enum Kind {
        /** It failed at {@code lower}, which equals {@code upper}. */
        EXACT,
        /** It was still running at {@code lower}. */
        RIGHT_CENSORED,
        /** It had failed by {@code upper}. */
        LEFT_CENSORED,
        /** It failed after {@code lower} and by {@code upper}. */
        INTERVAL_CENSORED
    }

    private final double lower;
    private final double upper;
    private final double weight;
    private final double entry;
    private final double cutoff;
    private final int group;
    /** The bits of a {@link CauseSet}. */
    private final long cause;

    /** Goes with the row, so that a sample made of some rows still knows what their numbers mean. It plays no part in equality. */
    private final Legend legend;

    Observation(
            double lower,
            double upper,
            double weight,
            double entry,
            double cutoff,
            int group,
            long cause,
            Legend legend) {
        this.legend = legend;
        this.cutoff = cutoff;
        this.lower = lower;
        this.upper = upper;
        this.weight = weight;
        this.entry = entry;
        this.group = group;
        this.cause = cause;
    }

    public static Observation failure(double time) {
        return between(time, time);
    }

    /** Returns a unit that was withdrawn, or still running, at the time. */
    public static Observation censored(double time) {
        return between(time, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns a unit that failed between two times; either may be infinite. A {@code lower} of 0 means "at any time
     * before", unless the sample that takes the row holds a negative time.
     *
     * @throws InputException unless lower ≤ upper and one of them is finite
     */
    public static Observation between(double lower, double upper) {
        if (!Double.isFinite(lower) && !(lower < 0 && Double.isFinite(upper))) {
            throw new InputException("The time " + Text.number(lower) + " is impossible; give a finite one.");
        }
        if (!(upper >= lower)) {
            throw new InputException("The upper time " + Text.number(upper) + " precedes the lower time "
                    + Text.number(lower) + "; correct or swap them.");
        }
        return new Observation(lower + 0.0, upper + 0.0, 1, 0, Double.POSITIVE_INFINITY, 0, 0, Legend.NONE);
    }

    /**
     * Returns this observation standing for a number of units, which may be fractional. A sample drops a weight of 0.
     *
     * @throws InputException if the weight is negative or infinite
     */
    public Observation times(double units) {
        if (!(units >= 0) || Double.isInfinite(units)) {
            throw new InputException("The count " + Text.number(units) + " is impossible; give a finite one from 0.");
        }
        return new Observation(lower, upper, units, entry, cutoff, group, cause, legend);
    }

    /**
     * Returns this observation left-truncated: the unit is in the sample only because it survived to this age. An
     * interval that starts at 0 then starts at the entry.
     *
     * @throws InputException if the age is negative or later than the unit was last seen running
     */
    public Observation enteredAt(double age) {
        double from = kind() == Kind.LEFT_CENSORED && age > 0 && age < upper ? age : lower;
        if (age != 0 && !(age > 0 && age <= from)) {
            throw new InputException("The entry " + Text.number(age) + " does not lie from 0 to the unit's time "
                    + Text.number(lower) + "; give the age at which it came under observation.");
        }
        return new Observation(from, upper, weight, age, cutoff, group, cause, legend);
    }

    /**
     * Returns this failure right-truncated: it is in the sample only because it came by this age. Infinity is no cut-off.
     *
     * @throws InputException if the unit had not failed by then
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation cutOffAt(double age) {
        if (!(age >= upper) || (age == entry && entry > 0)) {
            throw new InputException(
                    isFailure()
                            ? "The failure at " + Text.number(upper) + " does not precede its cut-off "
                                    + Text.number(age) + ", so it could not be on record; correct one."
                            : "A cut-off means that only failures are on record, but this unit is still running; leave its cut-off empty.");
        }
        return new Observation(lower, upper, weight, entry, age, group, cause, legend);
    }

    /** Returns the same units, with their entry, cut-off, group and cause, known to have failed between two other times. */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation withTimes(double from, double to) {
        Observation moved = between(from, to)
                .times(weight)
                .enteredAt(entry)
                .cutOffAt(cutoff)
                .causedByOneOf(suspects());
        return new Observation(moved.lower, moved.upper, weight, entry, cutoff, group, cause, legend);
    }

    /**
     * Returns this observation among the units that share some conditions. The model says what each number stands for.
     *
     * @param number counted from 1; 0 is no group
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation inGroup(int number) {
        if (number < 0) {
            throw new InputException("There is no group " + number + "; count from 1.");
        }
        return new Observation(
                lower, upper, weight, entry, cutoff, number, cause, number == group ? legend : legend.withoutGroups());
    }

    /**
     * Returns this failure put down to one of the model's causes.
     *
     * @param number counted from 1; 0 is an unknown cause
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation causedBy(int number) {
        return causedByOneOf(number == 0 ? CauseSet.NONE : CauseSet.of(number));
    }

    /** Returns this failure put down to one of some causes, which the record does not tell apart. With none, it may be any. */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation causedByOneOf(CauseSet suspects) {
        if (!suspects.isEmpty() && !isFailure()) {
            throw new InputException(
                    "The unit still running at " + Text.number(lower) + " cannot have a cause of failure; remove it.");
        }
        return new Observation(
                lower,
                upper,
                weight,
                entry,
                cutoff,
                group,
                suspects.bits(),
                suspects.bits() == cause ? legend : legend.withoutCauses());
    }

    /** Returns the same units as withdrawn when they were last known to run, with no weight if they never were. */
    @API(status = API.Status.EXPERIMENTAL)
    public Observation asWithdrawn() {
        return kind() == Kind.LEFT_CENSORED
                ? new Observation(upper, Double.POSITIVE_INFINITY, 0, 0, Double.POSITIVE_INFINITY, group, 0, legend)
                : new Observation(
                        lower, Double.POSITIVE_INFINITY, weight, entry, Double.POSITIVE_INFINITY, group, 0, legend);
    }

    public Kind kind() {
        if (lower == upper) {
            return Kind.EXACT;
        }
        if (Double.isInfinite(upper)) {
            return Kind.RIGHT_CENSORED;
        }
        return lower == 0 || Double.isInfinite(lower) ? Kind.LEFT_CENSORED : Kind.INTERVAL_CENSORED;
    }

    /** Returns whether the unit is known to have failed, at an exact time or not. */
    public boolean isFailure() {
        return upper != Double.POSITIVE_INFINITY;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public double weight() {
        return weight;
    }

    /** Returns the age at entry, which is 0 unless the unit is left-truncated. */
    public double entry() {
        return entry;
    }

    /** Returns the age past which a failure would not be on record, which is infinite unless the unit is right-truncated. */
    @API(status = API.Status.EXPERIMENTAL)
    public double cutoff() {
        return cutoff;
    }

    @API(status = API.Status.EXPERIMENTAL)
    public boolean hasCutoff() {
        return cutoff != Double.POSITIVE_INFINITY;
    }

    /** Returns the time that the unit is known to have reached: negative infinity if it is left-censored. */
    @API(status = API.Status.EXPERIMENTAL)
    public double survivedTo() {
        return kind() == Kind.LEFT_CENSORED ? Double.NEGATIVE_INFINITY : lower;
    }

    /** Returns the age at a late entry, and otherwise negative infinity, which unlike 0 precedes every support. */
    @API(status = API.Status.EXPERIMENTAL)
    public double observedFrom() {
        return entry > 0 ? entry : Double.NEGATIVE_INFINITY;
    }

    /** Returns the number of the units' group, or 0 if they are in none. */
    @API(status = API.Status.EXPERIMENTAL)
    public int group() {
        return group;
    }

    /** Returns the number of the failure's cause, or 0 if it is not known for certain. */
    @API(status = API.Status.EXPERIMENTAL)
    public int cause() {
        return Long.bitCount(cause) == 1 ? Long.numberOfTrailingZeros(cause) + 1 : 0;
    }

    /** Returns the causes that the record names for the failure, which are none if it may be any. */
    @API(status = API.Status.EXPERIMENTAL)
    public CauseSet suspects() {
        return new CauseSet(cause);
    }

    /** Returns those of a model's causes from which the failure may have come. */
    @API(status = API.Status.EXPERIMENTAL)
    public CauseSet suspectsAmong(int causes) {
        return cause == 0 && isFailure() ? CauseSet.upTo(causes) : suspects();
    }

    Legend legend() {
        return legend;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Observation that
                && lower == that.lower
                && upper == that.upper
                && weight == that.weight
                && entry == that.entry
                && cutoff == that.cutoff
                && group == that.group
                && cause == that.cause;
    }

    /** Written out, since every row of a sample is hashed and boxing its fields would cost more than a likelihood's term. */
    @Override
    public int hashCode() {
        int hash = 31 * Double.hashCode(lower) + Double.hashCode(upper);
        hash = 31 * hash + Double.hashCode(weight);
        hash = 31 * hash + Double.hashCode(entry);
        hash = 31 * hash + Double.hashCode(cutoff);
        return 31 * (31 * hash + group) + Long.hashCode(cause);
    }

    @Override
    public String toString() {
        return Text.number(weight) + " in [" + Text.number(lower) + ", " + Text.number(upper) + "]"
                + (entry > 0 ? " from " + Text.number(entry) : "")
                + (hasCutoff() ? ", cut off at " + Text.number(cutoff) : "") + (group > 0 ? ", group " + group : "")
                + (cause != 0 ? ", cause " + suspects() : "");
    }
}
