package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.predict.Target;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Plugins with one fault each, which their option chooses. With none they are the built-in ones. */
public final class BrokenPlugins {
    private static final Option<String> FAULT = Option.choice(
            "fault",
            "what to get wrong",
            "none",
            "ignores-law",
            "ignores-shape",
            "loses-units",
            "ignores-counts",
            "ignores-fixed",
            "ignores-level",
            "wrong-scale",
            "assumes-exponential",
            "ignores-withdrawal");
    private static final Catalog BUILT_IN = Catalog.load();
    private static final Model EXPONENTIAL = BUILT_IN.model("exponential");

    private BrokenPlugins() {}

    private abstract static class Broken implements Described {
        @Override
        public String id() {
            return "broken";
        }

        @Override
        public String summary() {
            return "Has a fault";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(FAULT);
        }
    }

    public static final class Scheme extends Broken implements CensoringScheme {
        @Override
        public TestPlan configure(Options options) {
            TestPlan sound = BUILT_IN.plan("type-2(n=9, m=4)");
            return new TestPlan() {
                @Override
                public Spec spec() {
                    return options.spec();
                }

                @Override
                public Sample sample(Sample recorded) {
                    return sound.sample(recorded);
                }

                @Override
                public Sample simulate(Law law, RandomGenerator random) {
                    return switch (options.get(FAULT)) {
                        case "ignores-law" ->
                            sound.simulate(EXPONENTIAL.fix("rate", 1).law(), random);
                        case "ignores-shape" ->
                            sound.simulate(
                                    EXPONENTIAL
                                            .fix("rate", 1 / law.timeAtCumulativeHazard(1))
                                            .law(),
                                    random);
                        case "loses-units" ->
                            Sample.of(sound.simulate(law, random).observations().subList(0, 4));
                        default -> sound.simulate(law, random);
                    };
                }
            };
        }
    }

    public static final class Method extends Broken implements Estimator {
        @Override
        public List<Described> intervals() {
            return List.of();
        }

        @Override
        public FitMethod configure(Options options) {
            FitMethod sound = BUILT_IN.method("ml");
            return request -> sound.fit(
                    switch (options.get(FAULT)) {
                        case "ignores-counts" -> changed(request, row -> row.weight() > 2 ? row : row.times(1));
                        case "wrong-scale" ->
                            changed(
                                    request,
                                    row -> Observation.between(
                                                    Math.min(row.lower(), 10),
                                                    row.isFailure() ? Math.min(row.upper(), 10) : row.upper())
                                            .times(row.weight()));
                        case "ignores-fixed" ->
                            request.withModel(Model.of(request.model().family()));
                        case "ignores-level" -> request.withLevel(0.95);
                        default -> request;
                    });
        }

        private static FitRequest changed(FitRequest request, UnaryOperator<Observation> change) {
            return request.withSample(Sample.of(
                    request.sample().observations().stream().map(change).toList()));
        }
    }

    public static final class Guess extends Broken implements Predictor {
        @Override
        public PredictionMethod configure(Options options) {
            PredictionMethod sound = BUILT_IN.predictor("plug-in");
            return (fit, method, targets) -> switch (options.get(FAULT)) {
                case "assumes-exponential" ->
                    sound.predict(method.fit(fit.request().withModel(EXPONENTIAL)), method, targets);
                case "ignores-level" -> sound.predict(method.fit(fit.request().withLevel(0.9)), method, targets);
                case "ignores-withdrawal" ->
                    new Forecast(
                            targets.stream()
                                    .map(target -> asIfNew(target, sound, fit, method))
                                    .toList(),
                            List.of(),
                            List.of());
                default -> sound.predict(fit, method, targets);
            };
        }

        /** Starts a withdrawn unit's life afresh, which is right only where there is no ageing. */
        private static Prediction asIfNew(Target target, PredictionMethod sound, Fit fit, FitMethod method) {
            double age = target.after();
            Target fresh = age == 0
                    ? target
                    : HazardTarget.order(
                            target.rank().orElseThrow(), target.of().orElseThrow());
            Prediction life =
                    sound.predict(fit, method, List.of(fresh)).predictions().get(0);
            return Prediction.of(
                    target,
                    age + life.median(),
                    new Interval(
                            age + life.interval().low(), age + life.interval().high()));
        }
    }
}
