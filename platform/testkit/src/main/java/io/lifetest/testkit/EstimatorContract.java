package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must hold for every estimator, tried on a family that it has never met, or else on those of its scope. */
@API(status = API.Status.STABLE)
public abstract class EstimatorContract {
    private static final Law SHAPED = ContractWeibull.law(2.5, 40);
    private static final Model UNCLAIMED = Model.of(new Unclaimed());

    private final EstimatorScope scope;
    private final List<String> methods;

    /** A sample of 150 failures from a known law. */
    private record Trial(String name, Law truth, FitRequest request) {
        Trial(Law truth, SampleKind kind) {
            this(
                    truth + ", " + kind,
                    truth,
                    FitRequest.of(Model.of(truth.family()), kind.evenSample(truth, 150))
                            .withQuantities(List.of(Quantities.parse("quantile(0.1)"))));
        }

        int last() {
            return truth.values().length - 1;
        }
    }

    private static final class Unclaimed extends FormulaFamily {
        Unclaimed() {
            super("testkit-cubic", "A cubic cumulative hazard", "exp(-a*x - b*x^3)", Support.NON_NEGATIVE, "a", "b");
        }
    }

    /** Takes one or more specs, such as {@code ml}. */
    protected EstimatorContract(String method, String... more) {
        this(EstimatorScope.GENERAL, method, more);
    }

    /** Does the same for an estimator that serves only some cases. */
    @API(status = API.Status.EXPERIMENTAL)
    protected EstimatorContract(EstimatorScope scope, String method, String... more) {
        this.scope = scope;
        methods = Stream.concat(Stream.of(method), Stream.of(more)).toList();
    }

    /** Returns where the methods and the scope's families are found. Override it to {@link Catalog#with add} an object. */
    @API(status = API.Status.EXPERIMENTAL)
    protected Catalog catalog() {
        return Catalog.load();
    }

    /** A hundred failures give the rate a standard error of 0.1. */
    @TestFactory
    public Stream<DynamicTest> recoversTheTruth() {
        if (!scope.laws.isEmpty()) {
            return Stream.empty();
        }
        return each(method -> {
            Fit fit = method.fit(simplest());
            assertEquals(Fit.Status.CONVERGED, fit.status());
            assertEquals(1, fit.parameter("rate").value().orElseThrow(), 0.05, "the rate");
            assertEquals(1, fit.law().orElseThrow().values()[0], 0.05, "the fitted law's rate");
            assertEquals(Math.exp(-1), fit.quantities().get(0).value().orElseThrow(), 0.02, "reliability(1)");
            fit.parameter("rate")
                    .standardError()
                    .ifPresent(error -> assertEquals(0.1, error, 0.05, "the standard error"));
            fit.parameter("rate")
                    .interval()
                    .ifPresent(interval -> assertTrue(interval.contains(1), "the interval holds the truth"));
        });
    }

    /** In a progressive sample two units leave at each failure, so a method that ignores them, or their count, is off in the scale by 15% or more. */
    @TestFactory
    public Stream<DynamicTest> recoversAShapeAndAScale() {
        return eachTrial((method, trial) -> {
            Fit fit = method.fit(trial.request());
            assertEquals(Fit.Status.CONVERGED, fit.status());
            for (int i = 0; i <= trial.last(); i++) {
                double truth = trial.truth().values()[i];
                assertRecovers(fit.parameters().get(i), truth);
                assertEquals(
                        truth,
                        fit.law().orElseThrow().values()[i],
                        0.06 * Math.abs(truth),
                        "a value of the fitted law");
            }
            assertRecovers(fit.quantities().get(0), trial.truth().quantile(0.1));
        });
    }

    @TestFactory
    public Stream<DynamicTest> holdsAFixedParameter() {
        return eachTrial((method, trial) -> {
            Model model = trial.request().model();
            double value = 0.8 * trial.truth().values()[0];
            FitRequest held = trial.request()
                    .withModel(model.fix(model.parameters().get(0).name(), value));
            if (!scope.takesFixedValues) {
                assertRefused(method, held, "a fixed parameter");
            } else if (trial.last() > 0) {
                Fit fit = method.fit(held);
                assertEquals(value, fit.parameters().get(0).value().orElseThrow(), "the fixed value");
                assertEquals(value, fit.law().orElseThrow().values()[0], "the fitted law's value");
            }
        });
    }

    /** In a large sample the widths at 99% and 50% are as 3.8 to 1. */
    @TestFactory
    public Stream<DynamicTest> widensItsIntervalsWithTheLevel() {
        return eachTrial((method, trial) -> {
            DoubleFunction<Optional<Double>> width =
                    level -> method.fit(trial.request().withLevel(level))
                            .parameters()
                            .get(trial.last())
                            .interval()
                            .map(ends -> ends.high() - ends.low());
            Optional<Double> narrow = width.apply(0.5);
            assertTrue(
                    scope.hasIntervals
                            || (narrow.isEmpty() && method.intervals().isEmpty()),
                    "it has intervals, though its scope has none");
            narrow.ifPresent(
                    half -> assertEquals(3.8, width.apply(0.99).orElseThrow() / half, 1.3, "the ratio of the widths"));
        });
    }

    /** A number for a case that the method was not made for would look like any other. */
    @TestFactory
    public Stream<DynamicTest> refusesWhatItDoesNotClaim() {
        return each(method -> {
            Trial first = trials().get(0);
            for (SampleKind kind : SampleKind.values()) {
                if (!scope.samples.isEmpty() && scope.samples.stream().noneMatch(claimed -> claimed.includes(kind))) {
                    assertRefused(method, new Trial(first.truth(), kind).request(), "a sample of the kind " + kind);
                }
            }
            if (!scope.laws.isEmpty()) {
                Trial other = new Trial(
                        Law.of(UNCLAIMED.family(), 1, 1),
                        kinds(SampleKind.PROGRESSIVE).get(0));
                assertRefused(method, other.request(), "another family");
            }
        });
    }

    @TestFactory
    public Stream<DynamicTest> repeatsFromItsSeedOnAnyThread() {
        FitRequest request = simplest();
        return each(method -> assertEquals(
                1,
                IntStream.range(0, 3)
                        .parallel()
                        .mapToObj(run -> method.fit(request).parameters().get(0).value())
                        .distinct()
                        .count(),
                "distinct results"));
    }

    @TestFactory
    public Stream<DynamicTest> saysSoWhenNoUnitHasFailed() {
        return each(method -> {
            try {
                Fit fit = method.fit(simplest()
                        .withSample(Sample.of(List.of(Observation.censored(1).times(5)))));
                assertFalse(fit.warnings().isEmpty(), "data with no failure got neither a refusal nor a warning");
            } catch (InputException refusal) {
                assertFalse(refusal.getMessage().isBlank(), "the refusal gives no reason");
            }
        });
    }

    /** With 150 failures, each standard error of the contract's Weibull by maximum likelihood is from 3% to 7% of its value. */
    private void assertRecovers(Estimate estimate, double truth) {
        assertEquals(truth, estimate.value().orElseThrow(), 0.06 * Math.abs(truth), estimate.name());
        estimate.standardError()
                .ifPresent(error -> assertTrue(
                        scope.laws.isEmpty() ? error > 0.02 * truth && error < 0.15 * truth : error > 0,
                        "the standard error of " + estimate.name() + " is " + error));
        estimate.interval()
                .ifPresent(interval -> assertTrue(
                        interval.contains(truth), "the interval of " + estimate.name() + " holds the truth"));
    }

    private static void assertRefused(FitMethod method, FitRequest request, String what) {
        InputException refusal = assertThrows(
                InputException.class, () -> method.fit(request), what + " is outside its scope, and was not refused");
        assertFalse(refusal.getMessage().isBlank(), "the refusal of " + what + " gives no reason");
    }

    private List<SampleKind> kinds(SampleKind usual) {
        return scope.samples.isEmpty() ? List.of(usual) : scope.samples;
    }

    private FitRequest simplest() {
        return scope.laws.isEmpty()
                ? FitRequest.of(
                                UnitExponential.MODEL,
                                kinds(SampleKind.TYPE_TWO).get(0).evenSample(UnitExponential.LAW, 100))
                        .withQuantities(List.of(Quantities.parse("reliability(1)")))
                : trials().get(0).request();
    }

    private List<Trial> trials() {
        return (scope.laws.isEmpty()
                        ? Stream.of(SHAPED)
                        : scope.laws.stream().map(law -> catalog().model(law).law()))
                .flatMap(truth -> kinds(SampleKind.PROGRESSIVE).stream().map(kind -> new Trial(truth, kind)))
                .toList();
    }

    private Stream<DynamicTest> eachTrial(BiConsumer<FitMethod, Trial> check) {
        Catalog catalog = catalog();
        List<Trial> trials = trials();
        return methods.stream()
                .flatMap(spec -> trials.stream()
                        .map(trial -> DynamicTest.dynamicTest(
                                spec + " on " + trial.name(), () -> check.accept(catalog.method(spec), trial))));
    }

    private Stream<DynamicTest> each(Consumer<FitMethod> check) {
        Catalog catalog = catalog();
        return methods.stream().map(spec -> DynamicTest.dynamicTest(spec, () -> check.accept(catalog.method(spec))));
    }
}
