package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds families, found through the catalog, to a table of values from an independent source.
 *
 * <p>The table is a class-path resource with one value on each line, as {@code law | function | argument | value}:
 * for instance {@code weibull(shape=2, scale=1) | logSurvival | 3 | -9}. Lines that start with # are comments.
 */
@API(status = API.Status.STABLE)
public abstract class DistributionContract {
    private static final double RELATIVE_ERROR = 1e-10;

    private final String table;

    /** Takes the name of the table's resource, relative to the subclass. */
    protected DistributionContract(String table) {
        this.table = table;
    }

    /** Returns one test for each line of the table. */
    @TestFactory
    public Stream<DynamicTest> matchesTheReferenceValues() throws IOException {
        Catalog catalog = Catalog.load();
        List<String> lines;
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(table), table)) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
        assertFalse(lines.isEmpty(), table + " holds no values");
        return lines.stream().map(line -> DynamicTest.dynamicTest(line, () -> check(catalog, line)));
    }

    private static void check(Catalog catalog, String line) {
        String[] cells = line.split("\\s*\\|\\s*", -1);
        String function = cells[1];
        double expected = Double.parseDouble(cells[3]);
        double actual = evaluate(catalog.model(cells[0]).law(), function, cells[2]);
        // A log density crosses zero, where only the density itself can have a relative error.
        double scale = function.equals("logDensity") ? Math.max(1, Math.abs(expected)) : Math.abs(expected);
        double tolerance = Double.isFinite(expected) ? Math.max(RELATIVE_ERROR * scale, Double.MIN_NORMAL) : 0;
        assertEquals(expected, actual, tolerance, line);
    }

    private static double evaluate(Law law, String function, String argument) {
        double x = argument.isEmpty() ? Double.NaN : Double.parseDouble(argument);
        return switch (function) {
            case "logDensity" -> law.logDensity(x);
            case "logSurvival" -> law.logSurvival(x);
            case "logCdf" -> law.logCdf(x);
            case "hazard" -> law.hazard(x);
            case "reversedHazard" -> law.reversedHazard(x);
            case "quantile" -> law.quantile(x);
            case "timeAtCumulativeHazard" -> law.timeAtCumulativeHazard(x);
            case "mean" -> law.mean();
            default -> throw new IllegalArgumentException("The table names an unknown function: " + function);
        };
    }
}
