package io.lifetest.api.catalog;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.QuantityKind;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.laws.Shapes;
import io.lifetest.laws.properties.AgeReplacement;
import io.lifetest.laws.properties.MomentFunction;
import io.lifetest.laws.properties.Moments;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The kinds of quantity that need no plugin. */
final class BuiltInQuantities {
    private static final Option<Double> TIME = Option.number("t", "the time", Domain.REAL);
    private static final Option<Double> SHARE = Option.number("p", "the share failed", Domain.UNIT);

    private static final Option<Double> ORDER = Option.number("k", "the power", Domain.REAL);
    private static final Option<Double> PERCENT = Option.number("percent", "the percentage failed", new Domain(0, 100));
    private static final Option<Double> DURATION = Option.number("duration", "the further time", Domain.POSITIVE);
    private static final Option<Double> AGE = Option.number("age", "the time survived so far", Domain.REAL);
    private static final Option<Double> PLANNED =
            Option.number("planned", "the cost of a planned replacement", Domain.POSITIVE);
    private static final Option<Double> FAILURE =
            Option.number("failure", "the whole cost of one after a failure", Domain.POSITIVE);

    static final List<QuantityKind> KINDS = List.of(
            new Kind("reliability", "The chance of surviving to a time", List.of(TIME), (name, options) -> {
                double t = options.get(TIME);
                return Quantity.of(name, Domain.UNIT, law -> law.survival(t), law -> law.logSurvival(t) - law.logCdf(t))
                        .takenAt(t);
            }),
            rate("hazard", "The failure rate among survivors, f/S", Law::hazard),
            rate("reversed-hazard", "The reversed hazard, f/F", Law::reversedHazard),
            new Kind("quantile", "The time by which a share has failed", List.of(SHARE), (name, options) -> {
                double share = options.get(SHARE);
                return Quantity.ofTime(name, law -> law.quantile(share));
            }),
            new Kind(
                    "b-life",
                    "The same for a percentage; b10 is short for b-life(10)",
                    List.of(PERCENT),
                    (name, options) -> {
                        double share = options.get(PERCENT) / 100;
                        return Quantity.ofTime(name, law -> law.quantile(share));
                    }),
            new Kind(
                    "mission",
                    "The chance of surviving a further time, for a unit that has reached an age",
                    List.of(DURATION, AGE),
                    BuiltInQuantities::mission),
            new Kind(
                    "replacement-age",
                    "The cheapest age at which to replace a unit that has not failed",
                    List.of(PLANNED, FAILURE),
                    (name, options) -> replacement(name, options, AgeReplacement::age)
                            .whenInfinite(
                                    "has no finite value: the fitted hazard does not rise enough to repay replacing early, so run the units to failure")),
            new Kind(
                    "replacement-cost",
                    "The cost for each unit of time under that policy",
                    List.of(PLANNED, FAILURE),
                    (name, options) -> replacement(name, options, AgeReplacement::costRate)),
            new Kind(
                    "mean",
                    "The mean lifetime",
                    List.of(),
                    (name, options) -> timeOfMoments(name, MomentFunction.MEAN).asMean()),
            new Kind(
                    "standard-deviation",
                    "The lifetime's standard deviation",
                    List.of(),
                    (name, options) -> ofMoments(name, Domain.POSITIVE, MomentFunction.STANDARD_DEVIATION)),
            new Kind(
                    "skewness",
                    "Its skewness",
                    List.of(),
                    (name, options) -> ofMoments(name, Domain.REAL, MomentFunction.standardised(3))),
            new Kind(
                    "kurtosis",
                    "Its kurtosis, which is 3 for a normal law",
                    List.of(),
                    (name, options) -> ofMoments(name, Domain.POSITIVE, MomentFunction.standardised(4))),
            new Kind(
                    "moment",
                    "The mean of a power of the lifetime",
                    List.of(ORDER),
                    (name, options) -> timeOfMoments(name, MomentFunction.raw(options.get(ORDER)))),
            new Kind(
                    "entropy",
                    "Shannon's entropy, in nats",
                    List.of(),
                    (name, options) -> Quantity.of(name, Domain.REAL, law -> new Moments(law).entropy())
                            .withLocalForm(law -> new Moments(law).localEntropy())),
            new Kind(
                    "mode",
                    "The time at which the density is highest",
                    List.of(),
                    (name, options) -> Quantity.ofTime(name, Shapes::mode).withLocalForm(Shapes::localMode)),
            new Kind(
                    "mean-residual-life",
                    "The mean further life of a unit that has reached a time",
                    List.of(TIME),
                    (name, options) -> ofMoments(name, Domain.POSITIVE, MomentFunction.residualLife(options.get(TIME)))
                            .takenAt(options.get(TIME))),
            new Kind(
                    "acceleration",
                    "The median life at use over that under other conditions",
                    List.of(ConditionQuantities.TESTED, ConditionQuantities.AGAINST),
                    ConditionQuantities::acceleration),
            new Kind(
                    "outlives",
                    "The chance that a unit under some conditions outlives one under others",
                    List.of(ConditionQuantities.FIRST, ConditionQuantities.SECOND),
                    ConditionQuantities::outlives),
            new Kind(
                    "incidence",
                    "The chance of failing from a cause by a time, while the others compete",
                    List.of(TIME, CauseQuantities.CAUSE),
                    (name, options) -> CauseQuantities.incidence(
                                    name, options.get(TIME), options.get(CauseQuantities.CAUSE))
                            .takenAt(options.get(TIME))),
            new Kind(
                    "share",
                    "A cause's share of all failures, or of those by a time",
                    List.of(CauseQuantities.BY, CauseQuantities.CAUSE),
                    (name, options) -> CauseQuantities.share(
                                    name, options.get(CauseQuantities.BY), options.get(CauseQuantities.CAUSE))
                            .takenAt(options.get(CauseQuantities.BY))));

    private BuiltInQuantities() {}

    /** Writes b10 as b-life(10), keeping any arguments. */
    static String spelledOut(String text) {
        return text.strip()
                .replaceFirst("(?s)^[bB](\\d+(?:\\.\\d+)?)\\s*\\((.+)\\)$", "b-life($1, $2)")
                .replaceFirst("^[bB](\\d+(?:\\.\\d+)?)$", "b-life($1)");
    }

    private static Quantity ofMoments(String name, Domain domain, MomentFunction moments) {
        return Quantity.of(name, domain, moments::of).withDerivatives(moments::derivatives);
    }

    private static Quantity timeOfMoments(String name, MomentFunction moments) {
        return Quantity.ofTime(name, moments::of).withDerivatives(moments::derivatives);
    }

    private static Quantity mission(String name, Options options) {
        double age = options.get(AGE);
        double end = age + options.get(DURATION);
        return Quantity.of(
                        name,
                        Domain.UNIT,
                        law -> Math.exp(law.logSurvival(end) - law.logSurvival(age)),
                        law -> law.logSurvival(end) - law.logProbability(age, end))
                .takenAt(age < 0 ? age : end);
    }

    private static Quantity replacement(String name, Options options, ToDoubleFunction<AgeReplacement> figure) {
        double planned = options.get(PLANNED);
        double failure = options.get(FAILURE);
        if (failure <= planned) {
            throw new InputException(
                    "In " + name
                            + ", a failure costs no more than a planned replacement, so replacing early never pays; give the planned cost first.");
        }
        return Quantity.of(
                        name,
                        Domain.POSITIVE,
                        law -> figure.applyAsDouble(AgeReplacement.cheapest(law, planned, failure)))
                .withLocalForm(law -> AgeReplacement.local(law, planned, failure, figure));
    }

    private static Kind rate(String id, String summary, Curve curve) {
        return new Kind(id, summary, List.of(TIME), (name, options) -> {
            double t = options.get(TIME);
            return Quantity.of(name, Domain.POSITIVE, law -> curve.at(law, t)).takenAt(t);
        });
    }

    private interface Curve {
        double at(Law law, double x);
    }

    private record Kind(
            String id, String summary, List<Option<?>> options, BiFunction<String, Options, Quantity> factory)
            implements QuantityKind {
        @Override
        public Quantity configure(String name, Options given) {
            return factory.apply(name, given);
        }
    }
}
