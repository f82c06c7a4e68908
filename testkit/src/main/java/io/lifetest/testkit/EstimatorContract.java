package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must hold for every estimator, tried on a family that it has never met. */
public abstract class EstimatorContract {
    private static final FitRequest REQUEST = FitRequest.of(UnitExponential.MODEL, UnitExponential.evenSample(100, 30))
            .withQuantities(List.of(Quantity.parse("reliability(1)")));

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

    private Stream<DynamicTest> each(Consumer<FitMethod> check) {
        Catalog catalog = Catalog.load();
        return methods.stream().map(spec -> DynamicTest.dynamicTest(spec, () -> check.accept(catalog.method(spec))));
    }
}
