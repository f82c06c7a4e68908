package io.lifetest.api.fit;

import io.lifetest.api.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a fit says about one parameter or quantity. Any part that does not exist is absent. */
@API(status = API.Status.STABLE)
public final class Estimate {
    private final String name;
    private final double value;
    private final double standardError;
    private final Optional<Interval> interval;
    private final List<Diagnostic> diagnostics;

    private Estimate(
            String name,
            double value,
            double standardError,
            Optional<Interval> interval,
            List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        this.name = name;
        this.value = value;
        this.standardError = standardError;
        this.interval = interval;
    }

    /** Returns a point estimate; one that is infinite or NaN is absent. */
    public static Estimate of(String name, double value) {
        return new Estimate(name, value, Double.NaN, Optional.empty(), List.of());
    }

    /** Returns an estimate with nothing in it. */
    public static Estimate absent(String name) {
        return of(name, Double.NaN);
    }

    /** Returns this with a standard error; one that is infinite or NaN is absent. */
    public Estimate withStandardError(double error) {
        return new Estimate(name, value, error, interval, diagnostics);
    }

    public Estimate withInterval(Interval range) {
        return new Estimate(name, value, standardError, Optional.of(range), diagnostics);
    }

    /** Returns this with one more figure about its computation, such as its Monte Carlo error. */
    public Estimate withDiagnostic(Diagnostic figure) {
        return new Estimate(
                name,
                value,
                standardError,
                interval,
                Stream.concat(diagnostics.stream(), Stream.of(figure)).toList());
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

    public List<Diagnostic> diagnostics() {
        return diagnostics;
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
