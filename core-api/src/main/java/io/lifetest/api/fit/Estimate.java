package io.lifetest.api.fit;

import io.lifetest.api.Text;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a fit says about one parameter or quantity. Any part that does not exist is absent. */
public final class Estimate {
    private final String name;
    private final double value;
    private final double standardError;
    private final Optional<Interval> interval;

    private Estimate(String name, double value, double standardError, Optional<Interval> interval) {
        this.name = name;
        this.value = value;
        this.standardError = standardError;
        this.interval = interval;
    }

    /** Returns a point estimate; one that is infinite or NaN is absent. */
    public static Estimate of(String name, double value) {
        return new Estimate(name, value, Double.NaN, Optional.empty());
    }

    /** Returns an estimate with nothing in it. */
    public static Estimate absent(String name) {
        return of(name, Double.NaN);
    }

    /** Returns this with a standard error; one that is infinite or NaN is absent. */
    public Estimate withStandardError(double error) {
        return new Estimate(name, value, error, interval);
    }

    public Estimate withInterval(Interval range) {
        return new Estimate(name, value, standardError, Optional.of(range));
    }

    public String name() {
        return name;
    }

    public OptionalDouble value() {
        return finite(value);
    }

    public OptionalDouble standardError() {
        return finite(standardError);
    }

    public Optional<Interval> interval() {
        return interval;
    }

    static OptionalDouble finite(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return name
                + (value().isPresent() ? " = " + Text.number(value, 4) : " has no estimate")
                + (standardError().isPresent() ? " (standard error " + Text.number(standardError, 4) + ")" : "");
    }
}
