package io.lifetest.app;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Inference;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.QuantityKind;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Target;
import io.lifetest.api.predict.TargetKind;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.numerics.Bisection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A quantity, a prior, a loss, a target, a term and an interval, as a third party would write them. */
final class Extras {
    private Extras() {}

    private abstract static class Named implements Described {
        private final String id;
        private final List<Option<?>> options;

        Named(String id, Option<?>... options) {
            this.id = id;
            this.options = List.of(options);
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String summary() {
            return "A third party's " + id;
        }

        @Override
        public List<Option<?>> options() {
            return options;
        }
    }

    public static final class CumulativeHazard extends Named implements QuantityKind {
        private static final Option<Double> TIME = Option.number("t", "the time", Domain.POSITIVE);

        public CumulativeHazard() {
            super("cumulative-hazard", TIME);
        }

        @Override
        public Quantity configure(String name, Options options) {
            double time = options.get(TIME);
            return Quantity.of(name, Domain.POSITIVE, law -> -law.logSurvival(time));
        }
    }

    public static final class Erlang3 extends Named implements PriorFamily {
        private static final Option<Double> RATE = Option.number("rate", "the rate", Domain.POSITIVE);

        public Erlang3() {
            super("erlang-3", RATE);
        }

        @Override
        public Density configure(Options options) {
            double rate = options.get(RATE);
            return new Density(Domain.POSITIVE, x -> 2 * Math.log(x) - rate * x, 3 / rate, true);
        }
    }

    public static final class Pinball extends Named implements LossFunction {
        private static final Option<Double> SHARE = Option.number("p", "the cost of a unit too little", Domain.UNIT);

        public Pinball() {
            super("pinball", SHARE);
        }

        @Override
        public Cost configure(Options options) {
            double share = options.get(SHARE);
            return (estimate, truth) -> (truth - estimate) * (truth > estimate ? share : share - 1);
        }
    }

    public static final class TwoOfThree extends Named implements TargetKind {
        public TwoOfThree() {
            super("two-of-three");
        }

        @Override
        public List<Target> targets(Options options, Sample sample, Optional<TestPlan> plan) {
            return List.of(HazardTarget.order(2, 3));
        }
    }

    public static final class InverseKelvin extends Named implements TermKind {
        public InverseKelvin() {
            super("inverse-kelvin");
        }

        @Override
        public Term configure(Options options) {
            return celsius -> 1 / (celsius + 273.15);
        }
    }

    /** Finds where the signed root of the likelihood ratio is z, by bisection on the profile. */
    public static final class SignedRoot extends Named implements IntervalMethod {
        public SignedRoot() {
            super("signed-root");
        }

        @Override
        public Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit) {
            return estimand -> Optional.of(new Interval(end(inference, estimand, -1), end(inference, estimand, 1)));
        }

        private static double end(Inference inference, Quantity estimand, int side) {
            double floor = inference.criterion(inference.law()) - Math.pow(inference.criticalValue(), 2) / 2;
            double centre = inference.unconstrainedEstimate(estimand);
            double error = inference.unconstrainedError(estimand);
            DoubleUnaryOperator value = errors -> estimand.domain().fromUnconstrained(centre + side * errors * error);
            return value.applyAsDouble(Bisection.first(
                    errors -> inference.criterion(inference
                                    .profile(estimand, value.applyAsDouble(errors))
                                    .orElseThrow())
                            < floor,
                    1,
                    4));
        }
    }
}
