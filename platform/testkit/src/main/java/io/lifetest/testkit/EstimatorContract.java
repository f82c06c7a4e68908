package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must hold for every estimator, tried on a family that it has never met. */
@API(status = API.Status.STABLE)
public abstract class EstimatorContract {
    private static final FitRequest REQUEST = FitRequest.of(UnitExponential.MODEL, UnitExponential.evenSample(100, 30))
            .withQuantities(List.of(Quantities.parse("reliability(1)")));

    private static final Law SHAPED = ContractWeibull.law(2.5, 40);
    private static final FitRequest PROGRESSIVE = FitRequest.of(
                    ContractWeibull.MODEL, ContractWeibull.evenSample(SHAPED, 150, 2))
            .withQuantities(List.of(Quantities.parse("quantile(0.1)")));

    private final List<String> methods;

    /** Takes one or more specs, such as {@code ml}. */
    protected EstimatorContract(String method, String... more) {
        methods = Stream.concat(Stream.of(method), Stream.of(more)).toList();
    }

    /** A hundred failures give the rate a standard error of 0.1. */
    @TestFactory
    public Stream<DynamicTest> recoversTheTruth() {
        return each(method -> {
            Fit fit = method.fit(REQUEST);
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

    /** Two units leave at each failure, so a method that ignores them, or their count, is off in the scale by 15% or more. */
    @TestFactory
    public Stream<DynamicTest> recoversAShapeAndAScale() {
        return each(method -> {
            Fit fit = method.fit(PROGRESSIVE);
            assertEquals(Fit.Status.CONVERGED, fit.status());
            for (int i = 0; i < 2; i++) {
                double truth = SHAPED.values()[i];
                assertRecovers(fit.parameters().get(i), truth);
                assertEquals(truth, fit.law().orElseThrow().values()[i], 0.06 * truth, "a value of the fitted law");
            }
            assertRecovers(fit.quantities().get(0), SHAPED.quantile(0.1));
        });
    }

    @TestFactory
    public Stream<DynamicTest> holdsAFixedParameter() {
        return each(method -> {
            Fit fit = method.fit(PROGRESSIVE.withModel(ContractWeibull.MODEL.fix("shape", 2)));
            assertEquals(2, fit.parameter("shape").value().orElseThrow(), "the fixed shape");
            assertEquals(2, fit.law().orElseThrow().values()[0], "the fitted law's shape");
        });
    }

    /** In a large sample the widths at 99% and 50% are as 3.8 to 1. */
    @TestFactory
    public Stream<DynamicTest> widensItsIntervalsWithTheLevel() {
        return each(method -> method.fit(PROGRESSIVE.withLevel(0.5))
                .parameter("scale")
                .interval()
                .ifPresent(narrow -> {
                    Interval wide = method.fit(PROGRESSIVE.withLevel(0.99))
                            .parameter("scale")
                            .interval()
                            .orElseThrow();
                    assertEquals(
                            3.8,
                            (wide.high() - wide.low()) / (narrow.high() - narrow.low()),
                            1.3,
                            "the ratio of the widths");
                }));
    }

    @TestFactory
    public Stream<DynamicTest> repeatsFromItsSeedOnAnyThread() {
        return each(method -> assertEquals(
                1,
                IntStream.range(0, 3)
                        .parallel()
                        .mapToObj(run -> method.fit(REQUEST).parameter("rate").value())
                        .distinct()
                        .count(),
                "distinct results"));
    }

    @TestFactory
    public Stream<DynamicTest> saysSoWhenNoUnitHasFailed() {
        return each(method -> {
            try {
                Fit fit = method.fit(REQUEST.withSample(
                        Sample.of(List.of(Observation.censored(1).times(5)))));
                assertFalse(fit.warnings().isEmpty(), "data with no failure got neither a refusal nor a warning");
            } catch (InputException refusal) {
                assertFalse(refusal.getMessage().isBlank(), "the refusal gives no reason");
            }
        });
    }

    /** With 150 failures, each standard error by maximum likelihood is from 3% to 7% of its value. */
    private static void assertRecovers(Estimate estimate, double truth) {
        assertEquals(truth, estimate.value().orElseThrow(), 0.06 * truth, estimate.name());
        estimate.standardError()
                .ifPresent(error -> assertTrue(
                        error > 0.02 * truth && error < 0.15 * truth,
                        "the standard error of " + estimate.name() + " is " + error));
        estimate.interval()
                .ifPresent(interval -> assertTrue(
                        interval.contains(truth), "the interval of " + estimate.name() + " holds the truth"));
    }

    private Stream<DynamicTest> each(Consumer<FitMethod> check) {
        Catalog catalog = Catalog.load();
        return methods.stream().map(spec -> DynamicTest.dynamicTest(spec, () -> check.accept(catalog.method(spec))));
    }
}
