package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A prior that users can name. */
public record PriorKind(String id, String summary, List<Option<?>> options, Function<Options, Prior> factory)
        implements Described {
    private static final Option<Double> SHAPE = fromZero("shape", "0 is allowed");
    private static final Option<Double> RATE = fromZero("rate", "the inverse of the scale; 0 is allowed");
    private static final Option<Double> MEAN = Option.number("mean", "the centre", Domain.REAL);
    private static final Option<Double> SD = Option.number("sd", "the standard deviation", Domain.POSITIVE);
    private static final Option<Double> MU = Option.number("mu", "the mean of the logarithm", Domain.REAL);
    private static final Option<Double> SIGMA = Option.number("sigma", "its standard deviation", Domain.POSITIVE);
    private static final Option<Double> LOWER = Option.number("lower", "the least value", Domain.REAL);
    private static final Option<Double> UPPER = Option.number("upper", "the greatest value", Domain.REAL);
    private static final Option<Double> A = Option.number("a", "the first shape", Domain.POSITIVE);
    private static final Option<Double> B = Option.number("b", "the second shape", Domain.POSITIVE);
    private static final Option<List<Double>> ESTIMATES =
            Option.numbers("estimates", "two or more past estimates", Domain.POSITIVE);

    /** With a smaller shape, over a thousandth of the mass lies below exp(−100) times the scale. */
    private static final double DIFFUSE_SHAPE = 0.07;

    public static final List<PriorKind> ALL = List.of(
            new PriorKind(
                    "gamma",
                    "Density x^(shape - 1) exp(-rate x)",
                    List.of(SHAPE, RATE),
                    o -> gamma(o.get(SHAPE), o.get(RATE))),
            new PriorKind(
                    "elicited",
                    "The gamma with the mean and variance of past estimates",
                    List.of(ESTIMATES),
                    o -> elicited(o.get(ESTIMATES))),
            new PriorKind(
                    "normal",
                    "Normal, cut to the parameter's domain",
                    List.of(MEAN, SD),
                    o -> normal(o.get(MEAN), o.get(SD))),
            new PriorKind(
                    "lognormal",
                    "The logarithm is normal",
                    List.of(MU, SIGMA),
                    o -> lognormal(o.get(MU), o.get(SIGMA))),
            new PriorKind(
                    "uniform",
                    "Even between two values",
                    List.of(LOWER, UPPER),
                    o -> uniform(o.get(LOWER), o.get(UPPER))),
            new PriorKind(
                    "beta",
                    "Density x^(a - 1) (1 - x)^(b - 1) from 0 to 1",
                    List.of(A, B),
                    o -> beta(o.get(A), o.get(B))),
            new PriorKind(
                    "flat",
                    "Even over the whole domain, so improper unless that is bounded",
                    List.of(),
                    o -> new Prior("flat", Domain.REAL, (x, values) -> 0, 1, Prior.Spread.IMPROPER)));

    public static PriorKind provided(PriorFamily family) {
        return new PriorKind(family.id(), family.summary(), family.options(), options -> {
            PriorFamily.Density density = family.configure(options);
            return new Prior(
                    options.spec().toString(),
                    density.support(),
                    (x, values) -> density.logDensity().applyAsDouble(x),
                    density.typical(),
                    density.isProper() ? Prior.Spread.PROPER : Prior.Spread.IMPROPER);
        });
    }

    public static Prior read(Spec spec, List<PriorKind> kinds) {
        PriorKind kind = spec.select("prior", kinds);
        return kind.factory().apply(Options.bind(spec, kind.options()));
    }

    static Prior normal(double mean, double sd) {
        return new Prior(
                text("normal", MEAN, mean, SD, sd),
                Domain.REAL,
                (x, values) -> logBell((x - mean) / sd),
                mean,
                Prior.Spread.PROPER,
                Optional.of(new Prior.ClosedForm(0, 0, 1 / (sd * sd), 0, mean)));
    }

    static Prior lognormal(double mu, double sigma) {
        return new Prior(
                text("lognormal", MU, mu, SIGMA, sigma),
                Domain.POSITIVE,
                (x, values) -> {
                    double log = Math.log(x);
                    return logBell((log - mu) / sigma) - log;
                },
                Math.exp(mu),
                sigma > 30 ? Prior.Spread.DIFFUSE : Prior.Spread.PROPER,
                Optional.of(new Prior.ClosedForm(0, 0, 1 / (sigma * sigma), 0, mu)));
    }

    static Prior uniform(double lower, double upper) {
        if (!(lower < upper)) {
            throw new InputException("In uniform, lower is not below upper; swap them, or fix the parameter.");
        }
        return new Prior(
                text("uniform", LOWER, lower, UPPER, upper),
                new Domain(lower, upper),
                (x, values) -> 0,
                lower / 2 + upper / 2,
                Prior.Spread.PROPER,
                Optional.of(Prior.ClosedForm.UNIFORM));
    }

    static double logBell(double z) {
        return -z * z / 2;
    }

    private static Prior gamma(double shape, double rate) {
        boolean proper = shape > 0 && rate > 0;
        double mean = proper ? shape / rate : 1;
        return new Prior(
                text("gamma", SHAPE, shape, RATE, rate),
                Domain.POSITIVE,
                // Centred on the mean, so that a huge shape does not swamp the likelihood in rounding.
                (x, values) -> (shape - 1) * Math.log(x / mean) - rate * (x - mean),
                mean,
                proper ? spreadOf(shape) : Prior.Spread.IMPROPER,
                Optional.of(new Prior.ClosedForm(shape, rate, 0, mean, Math.log(mean))));
    }

    private static Prior elicited(List<Double> estimates) {
        double mean = estimates.stream().mapToDouble(x -> x).average().orElse(0);
        double variance =
                estimates.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum() / (estimates.size() - 1);
        if (estimates.stream().distinct().count() < 2) {
            throw new InputException("In elicited, the estimates have no variance; give two or more that differ.");
        }
        return gamma(mean * mean / variance, mean / variance);
    }

    private static Prior beta(double a, double b) {
        return new Prior(
                text("beta", A, a, B, b),
                Domain.UNIT,
                (x, values) -> (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x),
                a / (a + b),
                spreadOf(Math.min(a, b)),
                Optional.of(Prior.ClosedForm.ofBeta(a, b)));
    }

    private static Prior.Spread spreadOf(double shape) {
        return shape < DIFFUSE_SHAPE ? Prior.Spread.DIFFUSE : Prior.Spread.PROPER;
    }

    private static String text(String id, Option<Double> first, double one, Option<Double> second, double other) {
        return id + "(" + first.name() + "=" + Text.number(one, 6) + ", " + second.name() + "=" + Text.number(other, 6)
                + ")";
    }

    private static Option<Double> fromZero(String name, String description) {
        return Option.of(
                name,
                description,
                "a number from 0",
                value -> value instanceof Value.Scalar scalar && scalar.number() >= 0
                        ? Optional.of(scalar.number())
                        : Optional.empty());
    }
}
