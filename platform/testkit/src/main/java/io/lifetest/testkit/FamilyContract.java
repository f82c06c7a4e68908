package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.support.family.FamilyChecks;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs all the {@link FamilyChecks} on models found through the catalog, so a missing service entry fails too. */
@API(status = API.Status.STABLE)
public abstract class FamilyContract {
    private final List<String> models;

    /** Takes one or more specs, such as {@code weibull} or {@code marshall-olkin(weibull)}. */
    protected FamilyContract(String model, String... more) {
        models = Stream.concat(Stream.of(model), Stream.of(more)).toList();
    }

    @TestFactory
    public Stream<DynamicTest> isOneDistribution() {
        Catalog catalog = Catalog.load();
        return models.stream()
                .flatMap(spec -> FamilyChecks.runAll(catalog.model(spec)).stream()
                        .map(check -> DynamicTest.dynamicTest(
                                spec + ": " + check.claim(),
                                () -> assertTrue(
                                        check.fault().isEmpty(),
                                        check.claim() + ". " + check.fault().orElse("")))));
    }
}
