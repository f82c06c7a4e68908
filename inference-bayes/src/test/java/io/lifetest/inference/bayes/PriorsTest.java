package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.CATALOG;
import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static io.lifetest.inference.bayes.Posteriors.codes;
import static io.lifetest.inference.bayes.Posteriors.fit;
import static io.lifetest.inference.bayes.Posteriors.quickly;
import static io.lifetest.inference.bayes.Posteriors.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorsTest {
    private static final String VAGUE = "alpha=gamma(0, 0), lambda=gamma(0, 0)";

    /** Weibull as exp(−λxᵏ), whose λ has a unit that depends on k. */
    private static final LifetimeDistribution RATE_WEIBULL = new LifetimeDistribution() {
        @Override
        public String id() {
            return "rate-weibull";
        }

        @Override
        public String summary() {
            return id();
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("lambda"), Parameter.positive("k"));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0] * p[1]) + (p[1] - 1) * Math.log(x) + logSurvival(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * Math.pow(x, p[1]);
        }
    };

    static Stream<LifetimeDistribution> familiesThatFollowTheUnit() {
        return Stream.concat(
                CATALOG.families().stream()
                        .filter(family -> !Set.of("app", "lindley").contains(family.id())),
                Stream.of(RATE_WEIBULL));
    }

    @ParameterizedTest
    @MethodSource("familiesThatFollowTheUnit")
    void theDefaultGivesTheSameAnswerInAnyUnitOfTime(LifetimeDistribution family) {
        assertThat(reliability(family, 1000)).isCloseTo(reliability(family, 1), within(0.002));
    }

    @Test
    void aFamilyThatChangesWithTheUnitSaysSo() {
        assertThat(codes(quickly(request("app", Sample.ofFailures(1.5, 2, 3, 7)))))
                .contains("unit-dependent-prior");
    }

    /** The estimates have mean 2 and variance 1. */
    @Test
    void anElicitedPriorMatchesMomentsAndEveryPriorIsShown() {
        Fit fit = quickly(request("fwd", PUMPS).withPriors("alpha=elicited([1, 2, 3])"));
        assertThat(fit.settings()).extracting(Setting::label).contains("Prior, alpha", "Default prior, lambda");
        assertThat(fit.settings().get(0).value()).isEqualTo("gamma(shape=4, rate=2)");
    }

    /** A test too short to teach anything returns the prior, whose mean is known. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform(2, 5)     | 3.5
            beta(2, 6)        | 0.25
            lognormal(1, 0.5) | 3.080217
            normal(0, 2)      | 1.595769
            """)
    void eachPriorHasItsMean(String prior, double mean) {
        FitRequest request = request("exponential", Sample.of(List.of(Observation.censored(1e-12))))
                .withPriors("rate=" + prior);
        assertThat(fit("bayes", request).parameter("rate").value().orElseThrow())
                .isCloseTo(mean, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fwd", "nh", "moee"})
    void anImproperPosteriorWithNoClearModeGivesNoEstimate(String model) {
        Fit fit = quickly(request(model, PUMPS).withPriors(VAGUE));
        assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(codes(fit)).containsExactly("improper-posterior");
    }

    /** However deep the valley, the likelihood stays positive as alpha tends to 0. */
    @ParameterizedTest
    @ValueSource(ints = {25, 2000})
    void aWellSeparatedModeIsDescribedUnderTheWarning(int units) {
        Sample sample = CATALOG.plan("complete(n=" + units + ")")
                .simulate(CATALOG.model("fwd(alpha=2, lambda=1)").law(), new SplittableRandom(1));
        Fit fit = quickly(request("fwd", sample).withPriors(VAGUE));
        assertThat(codes(fit)).containsExactly("improper-posterior");
        assertThat(fit.parameter("alpha").interval().orElseThrow().contains(2)).isTrue();
    }

    /** The exponential's posterior is gamma(failures, time on test). The Weibull's shape has density near 0 like kᵐ⁻². */
    @Test
    void anImproperPriorCanGiveAProperPosterior() {
        Fit exponential = quickly(request("exponential", PUMPS).withPriors("rate=gamma(0, 0)"));
        assertThat(exponential.warnings()).isEmpty();
        assertThat(exponential.parameter("rate").value().orElseThrow())
                .isCloseTo(PUMPS.crudeRate(), withinPercentage(0.1));
        String vague = "shape=gamma(0, 0), scale=gamma(0, 0)";
        assertThat(codes(quickly(request("weibull", PUMPS).withPriors(vague))))
                .contains("infinite-mean")
                .doesNotContain("improper-posterior");
        Sample oneFailure = Sample.of(
                List.of(Observation.failure(1), Observation.censored(3).times(4)));
        assertThat(codes(quickly(request("weibull", oneFailure).withPriors(vague))))
                .contains("improper-posterior");
    }

    @Test
    void aNearlyImproperPriorIsTreatedAsImproper() {
        Fit fit = quickly(request("fwd", PUMPS).withPriors("alpha=gamma(0.001, 0.001), lambda=gamma(1, 1)"));
        assertThat(fit.warnings().get(0).message()).contains("in all but name", "alpha -> 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fwd          | alpha=gama(1, 1)         | did you mean 'gamma'
            fwd          | alpha=gamma(-1, 1)       | a number from 0
            fwd          | gamma(1, 1)              | is not a prior
            fwd          | alpha=uniform(-2, -1)    | allows no value
            fwd          | alpha=flat, alpha=flat   | two priors
            fwd          | alpha=elicited([2, 2])   | no variance
            fwd(alpha=1) | alpha=gamma(1, 1)        | is fixed
            mop          | beta=uniform(0.1, 1)     | after the failure at 0.062
            """)
    void aBadPriorIsRefused(String model, String prior, String message) {
        assertThatThrownBy(() -> quickly(request(model, PUMPS).withPriors(prior)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static double reliability(LifetimeDistribution family, double unit) {
        Sample sample = Sample.of(PUMPS.observations().stream()
                .map(row -> Observation.between(unit * row.lower(), unit * row.upper())
                        .times(row.weight()))
                .toList());
        FitRequest request = FitRequest.of(Model.of(family), sample)
                .withQuantities(List.of(Quantities.parse("reliability(" + unit + ")")));
        return quickly(request).quantities().get(0).value().orElseThrow();
    }
}
