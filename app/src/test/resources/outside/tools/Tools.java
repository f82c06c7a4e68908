package outside;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.random.RandomGenerator;

/** A plan, an estimator and a predictor from a third party, each with an option. */
public final class Tools {
    private Tools() {}

    public abstract static class Named implements Described {
        final Option<Integer> option;
        private final String id;

        Named(String id, String option) {
            this.id = id;
            this.option = Option.integer(option, "a number", 0);
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String summary() {
            return id;
        }

        @Override
        public List<Option<?>> options() {
            return List.of(option);
        }
    }

    /** Each unit has twins, which leave when it fails. */
    public static final class Scheme extends Named implements CensoringScheme {
        public Scheme() {
            super("twins", "each");
        }

        @Override
        public TestPlan configure(Options options) {
            return new TestPlan() {
                @Override
                public Spec spec() {
                    return options.spec();
                }

                @Override
                public Sample sample(Sample recorded) {
                    Sample.Builder sample = Sample.builder();
                    for (Observation row : recorded.observations()) {
                        sample.add(row).add(Observation.censored(row.lower()).times(options.get(option)));
                    }
                    return sample.build();
                }

                @Override
                public Sample simulate(Law law, RandomGenerator random) {
                    return sample(law.timeAtCumulativeHazard(random.nextExponential() / (1 + options.get(option))));
                }
            };
        }
    }

    /** The exponential rate with some imaginary failures added. */
    public static final class Method extends Named implements Estimator {
        public Method() {
            super("padded", "extra");
        }

        @Override
        public FitMethod configure(Options options) {
            return request -> {
                double rate = request.sample().crudeRate()
                        * (1 + options.get(option) / request.sample().failures());
                return Fit.builder(request, Fit.Status.CONVERGED)
                        .law(Law.of(request.model().family(), rate))
                        .build();
            };
        }

        @Override
        public List<Described> intervals() {
            return List.of();
        }
    }

    /** A multiple of the fitted median. */
    public static final class Guess extends Named implements Predictor {
        public Guess() {
            super("stretched", "by");
        }

        @Override
        public PredictionMethod configure(Options options) {
            return (fit, refit, targets) -> {
                double median = options.get(option) * fit.law().orElseThrow().quantile(0.5);
                Interval interval = new Interval(0, Double.POSITIVE_INFINITY);
                return new Forecast(
                        targets.stream()
                                .map(target -> Prediction.of(target, median, interval))
                                .toList(),
                        List.of(),
                        List.of());
            };
        }
    }
}
