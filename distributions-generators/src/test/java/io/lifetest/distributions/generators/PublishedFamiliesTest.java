package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every spelling of a published family gives one answer, and it is no worse than that of {@code
 * tools/published_families.R}. One data set for each family is tried, or all if {@code lifetest.effort} is above 1.
 */
class PublishedFamiliesTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Path FOLDER = Path.of("src/test/resources");
    private static final double TOLERANCE = 2e-3;

    /** The cases that docs/assemblies.md lists, in which the spellings end differently. */
    private static final Set<String> UNSETTLED = Set.of(
            "beta Weibull on bearings",
            "beta Weibull on pumps",
            "generalised gamma on aarset",
            "generalised Pareto with an upper end on aarset");

    static Stream<Arguments> cases() throws IOException {
        List<List<String>> families = Arrays.stream(Files.readString(FOLDER.resolve("published-families.txt"))
                        .split("\\R\\R", -1))
                .skip(1)
                .map(block -> block.lines().toList())
                .toList();
        List<String> maxima = Files.readAllLines(FOLDER.resolve("published-maxima.csv"));
        int sets = maxima.size() / families.size();
        boolean all = Integer.getInteger("lifetest.effort", 1) > 1;
        return IntStream.range(0, maxima.size())
                .filter(i -> all || i % sets == i / sets % sets)
                .mapToObj(i -> {
                    String[] cells = maxima.get(i).split(",", -1);
                    return Arguments.of(
                            cells[0], cells[1], Double.parseDouble(cells[2]), spellings(families.get(i / sets)));
                });
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("cases")
    void theSpellingsAgree(String family, String data, double reference, List<String> spellings) throws IOException {
        Sample sample = Examples.sample(data);
        List<Fit> fits = spellings.parallelStream()
                .map(spelling -> CATALOG.method("ml")
                        .fit(FitRequest.of(CATALOG.model(spelling), sample).withoutUncertainty()))
                .toList();
        assertThat(fits).hasSizeGreaterThan(1);
        if (UNSETTLED.contains(family + " on " + data)) {
            assertThat(fits).allSatisfy(fit -> assertThat(fit.warnings()).isNotEmpty());
            return;
        }
        Fit first = fits.get(0);
        assertThat(first.status()).isNotEqualTo(Fit.Status.FAILED);
        for (Fit fit : fits) {
            assertThat(fit.status()).as("%s", fit).isEqualTo(first.status());
            assertThat(fit.logLikelihood().orElse(0))
                    .as("%s", fit)
                    .isCloseTo(first.logLikelihood().orElse(0), within(TOLERANCE));
        }
        // R climbs a spike as readily as a peak, and stops short along a ridge.
        if (fits.stream()
                .flatMap(fit -> fit.warnings().stream())
                .map(Warning::code)
                .noneMatch(Set.of("infinite-spike", "unbounded-likelihood")::contains)) {
            double excess = first.logLikelihood().orElseThrow() - reference;
            assertThat(excess)
                    .isBetween(
                            -TOLERANCE,
                            fits.stream().allMatch(PublishedFamiliesTest::isWithinReachOfR)
                                    ? TOLERANCE
                                    : Double.POSITIVE_INFINITY);
        }
    }

    /** The script keeps to parameters whose logarithms are at most 12 in size. */
    private static boolean isWithinReachOfR(Fit fit) {
        return fit.status() == Fit.Status.CONVERGED
                && fit.warnings().isEmpty()
                && Arrays.stream(fit.law().orElseThrow().values())
                        .allMatch(value -> Math.abs(Math.log(Math.abs(value))) < 12);
    }

    private static List<String> spellings(List<String> block) {
        String clauses = block.get(0).replaceFirst("[^;]*", "");
        return block.stream()
                .skip(1)
                .map(spelling -> spelling.contains(":") ? spelling + clauses : spelling)
                .toList();
    }
}
