package io.lifetest.api.predict;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Legend;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.probability.ExponentialSums;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/**
 * An unseen failure time Y whose extra cumulative hazard, H(Y) − H(after), has the same law under every family. Order
 * statistics and records are such.
 */
@API(status = API.Status.STABLE)
public final class HazardTarget implements Target {
    private final Kind kind;
    private final double after;
    private final long rank;
    private final OptionalLong of;
    private final ExponentialSums extra;
    private final int group;
    private final Legend legend;

    private enum Kind {
        WITHDRAWN,
        ORDER,
        RECORD
    }

    private HazardTarget(Kind kind, double after, long rank, OptionalLong of, ExponentialSums extra) {
        this(kind, after, rank, of, extra, 0, Legend.NONE);
    }

    private HazardTarget(
            Kind kind, double after, long rank, OptionalLong of, ExponentialSums extra, int group, Legend legend) {
        if (rank < 1 || rank > of.orElse(Long.MAX_VALUE)) {
            throw new InputException("There is no rank " + rank + " among " + of.orElse(0) + "; count from 1.");
        }
        this.kind = kind;
        this.after = after;
        this.rank = rank;
        this.of = of;
        this.extra = extra;
        this.group = group;
        this.legend = legend;
    }

    /** Returns the rank-th failure among some units that were withdrawn at a time. */
    public static HazardTarget withdrawn(double time, long rank, long of) {
        return new HazardTarget(
                Kind.WITHDRAWN, time, rank, OptionalLong.of(of), ExponentialSums.orderStatistic((double) rank, (double)
                        of));
    }

    /** Returns the rank-th failure among some new units. */
    public static HazardTarget order(long rank, long of) {
        return new HazardTarget(
                Kind.ORDER, 0, rank, OptionalLong.of(of), ExponentialSums.orderStatistic((double) rank, (double) of));
    }

    /** Returns the rank-th upper record in a new sequence of lifetimes, whose first is the first record. */
    public static HazardTarget record(long rank) {
        return new HazardTarget(Kind.RECORD, 0, rank, OptionalLong.empty(), ExponentialSums.total((double) rank));
    }

    /** Returns the same failure among units of a group. */
    @API(status = API.Status.EXPERIMENTAL)
    public HazardTarget inGroup(int number) {
        return new HazardTarget(kind, after, rank, of, extra, number, Legend.NONE);
    }

    @Override
    public Legend legend() {
        return legend;
    }

    @Override
    public HazardTarget withLegend(Legend meanings) {
        return group == 0 ? this : new HazardTarget(kind, after, rank, of, extra, group, meanings);
    }

    @Override
    public int group() {
        return group;
    }

    @Override
    public String label() {
        if (of.isEmpty()) {
            return "Record " + rank;
        }
        return (Double.isInfinite(survivedTo()) ? "Failure " : "Withdrawn at " + Text.number(after, 7) + ": failure ")
                + rank + " of " + of.getAsLong();
    }

    @Override
    public String kind() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean isOfWithdrawnUnits() {
        return kind == Kind.WITHDRAWN;
    }

    @Override
    public double after() {
        return after;
    }

    @Override
    public OptionalLong rank() {
        return OptionalLong.of(rank);
    }

    @Override
    public OptionalLong of() {
        return of;
    }

    @Override
    public double simulate(Law law, RandomGenerator random) {
        return Math.max(
                survivedTo(),
                law.timeAtCumulativeHazard(extraHazard(random.nextDouble()) - law.logSurvival(survivedTo())));
    }

    @Override
    public double tailPower() {
        return extra.tailRate();
    }

    /** Returns the probability that the extra hazard is at most this. */
    public double probability(double hazard) {
        return hazard <= 0 ? 0 : extra.cdf(hazard);
    }

    /** Returns the logarithm of the extra hazard's density. */
    public double logDensity(double hazard) {
        return extra.logDensity(hazard);
    }

    /** Inverts {@link #probability}. */
    public double extraHazard(double probability) {
        return probability > 0.5
                ? extraHazardExceeded(1 - probability)
                : Bisection.first(hazard -> extra.cdf(hazard) >= probability, 0, Double.POSITIVE_INFINITY);
    }

    /** Returns the extra hazard that is exceeded with a probability, which may be tiny. */
    public double extraHazardExceeded(double probability) {
        return Bisection.first(hazard -> extra.survival(hazard) <= probability, 0, 1e300);
    }

    @Override
    public String toString() {
        return kind() + " " + rank + (of.isPresent() ? " of " + of.getAsLong() : "")
                + (after != 0 ? " after " + Text.number(after) : "") + (group > 0 ? " in group " + group : "");
    }
}
