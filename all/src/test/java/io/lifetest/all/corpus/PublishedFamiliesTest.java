package io.lifetest.all.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Fit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every spelling of a published family gives one answer, and it is no worse than that of {@code tools/published_families.R}. */
class PublishedFamiliesTest {
    private static final double TOLERANCE = 2e-3;

    /** These say nothing against the maximum itself. */
    private static final Set<String> OF_UNCERTAINTY = Set.of("profile-incomplete", "singular-information", "threshold");

    /** The cases that docs/assemblies.md lists, in which the spellings end differently. */
    private static final Set<String> UNSETTLED = Set.of(
            "beta Weibull on bearings",
            "beta Weibull on pumps",
            "generalised gamma on aarset",
            "generalised Pareto with an upper end on aarset");

    @TestFactory
    Stream<DynamicTest> theSpellingsAgree() {
        Set<String> chosen = Corpus.chosen().stream().map(Case::name).collect(Collectors.toSet());
        return PublishedFamily.all().stream()
                .filter(family -> family.cases().stream().map(Case::name).allMatch(chosen::contains))
                .map(family -> DynamicTest.dynamicTest(family.toString(), () -> check(family)));
    }

    private static void check(PublishedFamily family) {
        List<Fit> fits = Corpus.onAllCores(family.cases(), Corpus::fit);
        assertThat(fits).hasSizeGreaterThan(1);
        if (UNSETTLED.contains(family.toString())) {
            assertThat(fits).allSatisfy(fit -> assertThat(fit.warnings()).isNotEmpty());
            return;
        }
        Fit first = fits.get(0);
        assertThat(first.status()).as("%s", family).isNotEqualTo(Fit.Status.FAILED);
        for (Fit fit : fits) {
            assertThat(fit.status()).as("%s: %s", family, fit).isEqualTo(first.status());
            assertThat(fit.logLikelihood().orElse(0))
                    .as("%s: %s", family, fit)
                    .isCloseTo(first.logLikelihood().orElse(0), within(TOLERANCE));
        }
        // R climbs a spike as readily as a peak, and stops short along a ridge.
        if (fits.stream()
                .flatMap(fit -> fit.warnings().stream())
                .map(Warning::code)
                .noneMatch(Set.of("infinite-spike", "unbounded-likelihood")::contains)) {
            double excess = first.logLikelihood().orElseThrow() - family.maximum();
            assertThat(excess)
                    .as("%s", family)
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
                && fit.warnings().stream().map(Warning::code).allMatch(OF_UNCERTAINTY::contains)
                && Arrays.stream(fit.law().orElseThrow().values())
                        .allMatch(value -> Math.abs(Math.log(Math.abs(value))) < 12);
    }
}
