package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Model;
import io.lifetest.laws.RidgeProbe;
import io.lifetest.numerics.Replicates;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long ridges: which models have a single one, where they end, and the intervals along them. */
class RidgesTest {
    private static final Catalog CATALOG = Catalog.load();

    /** Half the 95% point of χ² with one degree of freedom. */
    private static final double DROP = 1.9207294;

    /** Each is concave in the other parameter, as its second derivative shows; or it has too many, or a threshold that moves it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nh                             | lambda
            cdf: 1 - exp(1 - (1 + b*x)^a)  | a
            moee                           | lambda
            app                            | beta
            mop                            | theta
            lomax                          | scale
            weibull(shape=2)               | scale
            burr12                         |
            shifted(lognormal)             |
            mixture(exponential, exponential, p=0.3) |
            """)
    void theProbeFindsTheParameterWhoseProfileHoldsEveryPeak(String spec, String name) {
        Model model = CATALOG.model(spec);

        assertThat(RidgeProbe.of(model))
                .isEqualTo(name == null ? OptionalInt.empty() : OptionalInt.of(model.indexOf(name)));
    }

    /** By the definition: held at an end, the best fit is lower by the drop; held far toward an open one, by less. */
    @ParameterizedTest
    @CsvSource({
        "nh, 'alpha=1, lambda=1.5'",
        "moee, 'alpha=0.3, lambda=1'",
        "app, 'alpha=2, beta=1.5'",
        "lomax, 'shape=4, scale=3'"
    })
    void everyEndAgreesWithAFitThatHoldsTheParameterThere(String family, String truth) {
        Model model = CATALOG.model(family);
        for (int trial = 0; trial < 25; trial++) {
            Sample sample = CATALOG.plan("progressive-2(R=[0^19, 5])")
                    .simulate(CATALOG.model(family + "(" + truth + ")").law(), Replicates.stream(5, trial));
            Fit fit = CATALOG.method("ml").fit(FitRequest.of(model, sample));
            for (Estimate estimate : fit.parameters()) {
                Interval ends = estimate.interval().orElseThrow();
                for (double end : new double[] {ends.low(), ends.high()}) {
                    boolean isOpen = end == 0 || Double.isInfinite(end);
                    double[] held =
                            !isOpen ? new double[] {end} : end == 0 ? new double[] {0.005, 1e-250} : new double[] {1e4};
                    double drop = fit.logLikelihood().orElseThrow()
                            - Arrays.stream(held)
                                    .flatMap(value -> CATALOG
                                            .method("ml")
                                            .fit(FitRequest.of(model.fix(estimate.name(), value), sample)
                                                    .withoutUncertainty())
                                            .logLikelihood()
                                            .stream())
                                    .max()
                                    .orElseThrow();
                    assertThat(drop)
                            .as("%s at %s in %s", estimate.name(), end, fit)
                            .isBetween(isOpen ? -0.01 : DROP - 1e-4, DROP + 1e-4);
                }
            }
        }
    }

    /**
     * As sigma and the power shrink, these tend to laws of (log x − mu)² that have no sigma. The suprema are those laws' maxima,
     * from R's optim.
     */
    @ParameterizedTest
    @CsvSource({"odd-log-logistic(lognormal), a, -247.7279851", "weibull-g(lognormal), b, -227.4818172"})
    void aRidgeFarIntoTheNormalsTailsEndsAtABoundary(String spec, String power, double supremum) throws IOException {
        Fit fit = CATALOG.method("ml").fit(FitRequest.of(CATALOG.model(spec), Examples.sample("aarset")));

        assertThat(fit.edges()).containsExactlyInAnyOrder(Edge.lower(power), Edge.lower("sigma"));
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(supremum, within(1e-5));
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("boundary");
    }

    /** As the shape grows this tends to a law with exponential tails, so the likelihood is level out there and has no peak. */
    @Test
    void aLesserPlateauIsNotTakenForASecondPeak() throws IOException {
        Fit fit = CATALOG.method("ml")
                .fit(FitRequest.of(CATALOG.model("odd-log-logistic(gamma)"), Examples.sample("aarset")));

        assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.parameter("shape").interval().orElseThrow().high()).isInfinite();
    }

    /** The walk to a = 0 stalls at every step until the gamma's shape passes 1e9, with the profile over 1 above the rim throughout. */
    @Test
    void aLongLevelRunOfStalledClimbsLeavesAnIntervalOpen() throws IOException {
        Fit fit = CATALOG.method("mps")
                .fit(FitRequest.of(CATALOG.model("exponentiated(generalised-gamma)"), Examples.sample("bearings")));

        assertThat(fit.warnings()).extracting(Warning::code).doesNotContain("profile-incomplete");
        assertThat(fit.parameter("a").interval().orElseThrow().low()).isZero();
    }

    /** With the shape held at 1, the best fit is over 9 below the top, so the data do bound it. On a lesser plateau it only wanders. */
    @Test
    void aParameterThatWandersInwardIsNotCalledUnbounded() throws IOException {
        FitRequest request = FitRequest.of(CATALOG.model("kumaraswamy(pareto)"), Examples.sample("carbon"));
        Fit fit = CATALOG.method("ml").fit(request);
        Fit held = CATALOG.method("ml")
                .fit(FitRequest.of(request.model().fix("shape", 1), request.sample())
                        .withoutUncertainty());

        assertThat(fit.logLikelihood().orElseThrow() - held.logLikelihood().orElseThrow())
                .isGreaterThan(9);
        assertThat(fit.parameter("shape").interval().orElseThrow().high()).isNotEqualTo(Double.POSITIVE_INFINITY);
    }

    /** A huge shape ends all lives at the scale, which therefore cannot pass below the survivors, however level it is above them. */
    @Test
    void aLevelProfileThatMeetsAWallIsNotCalledUnbounded() throws IOException {
        Fit fit = CATALOG.method("ml")
                .fit(FitRequest.of(CATALOG.model("series(weibull, exponential)"), Examples.sample("fans")));

        assertThat(fit.parameter("scale").interval().orElseThrow().low()).isNotEqualTo(0.0);
    }

    /** The Weibull part can vanish, which leaves the lognormal's closed-form maximum. That is above the other part's limit. */
    @Test
    void besideASpikeTheHigherOfTwoNestedLimitsIsReported() throws IOException {
        Sample sample = Examples.sample("bearings");
        double[] logs = sample.observations().stream()
                .mapToDouble(row -> Math.log(row.lower()))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        double variance = Arrays.stream(logs)
                .map(log -> (log - mean) * (log - mean))
                .average()
                .orElseThrow();

        Fit fit = CATALOG.method("ml")
                .fit(FitRequest.of(CATALOG.model("series(weibull, lognormal)"), sample)
                        .withoutUncertainty());

        assertThat(fit.logLikelihood().orElseThrow())
                .isCloseTo(-logs.length * (mean + (1 + Math.log(2 * Math.PI * variance)) / 2), within(1e-5));
        assertThat(fit.edges()).contains(Edge.upper("scale"));
        assertThat(fit.warnings()).extracting(Warning::code).contains("infinite-spike");
    }

    /** Rounding makes equal peaks along this plateau, which are no swapped labels. R's optim gave the limit, and uniroot the end. */
    @Test
    void anIntervalLeavesItsPlateauForAHigherBranch() {
        SplittableRandom random = new SplittableRandom(108_279_980);
        Sample.Builder sample = Sample.builder();
        for (int unit = 0; unit < 100; unit++) {
            double life = Math.exp(3 + 0.7 * random.nextGaussian());
            double withdrawal = random.nextDouble(90);
            sample.add(life < withdrawal ? Observation.failure(life) : Observation.censored(withdrawal));
        }

        Fit fit = CATALOG.method("ml").fit(FitRequest.of(CATALOG.model("weibull-g(gamma)"), sample.build()));

        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-292.062137, within(1e-5));
        assertThat(fit.parameter("a").interval().orElseThrow().low()).isCloseTo(1.508005, within(1e-4));
    }
}
