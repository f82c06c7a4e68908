package io.lifetest.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Structure;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the exponential's closed form: failures times log rate, less the rate times the time on test. */
class LogLikelihoodTest {
    private static final ExponentialByHand FAMILY = new ExponentialByHand();

    /** The rows fill several blocks, and some share a time. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void kernelsAddUpOverBlocksTiesAndEntries(double entry) {
        Sample sample = Sample.of(IntStream.rangeClosed(1, 600)
                .boxed()
                .flatMap(t -> Stream.of(
                        Observation.failure(t).times(2).enteredAt(entry),
                        Observation.censored(t).enteredAt(entry)))
                .toList());
        double hazard = 0.01 * 3 * (600 * 601 / 2.0 - 600 * entry);
        double[] gradient = new double[1];
        double[][] hessian = new double[1][1];
        LogLikelihood likelihood = LogLikelihood.of(FAMILY, sample);
        assertThat(likelihood.value(new double[] {0.01})).isCloseTo(1200 * Math.log(0.01) - hazard, within(1e-8));
        assertThat(likelihood
                        .derivatives(new double[] {0.01}, gradient, hessian)
                        .orElseThrow())
                .isCloseTo(1200 * Math.log(0.01) - hazard, within(1e-8));
        assertThat(gradient[0]).isCloseTo(1200 - hazard, within(1e-8));
        assertThat(hessian[0][0]).isCloseTo(-hazard, within(1e-8));
    }

    @Test
    void coversEveryKindOfObservation() {
        Sample sample = Sample.of(List.of(
                Observation.failure(1).times(2),
                Observation.censored(3).enteredAt(1),
                Observation.between(0, 1),
                Observation.between(1, 3).times(0.5)));
        // At this rate f(1) = log(2)/2, S(1) = 1/2 and S(3) = 1/8.
        double rate = Math.log(2);
        double expected = 2 * Math.log(rate / 2) + Math.log(0.125 / 0.5) + Math.log(0.5) + 0.5 * Math.log(0.375);
        assertThat(LogLikelihood.of(FAMILY, sample).value(new double[] {rate})).isCloseTo(expected, within(1e-14));
    }

    @Test
    void isImpossibleOutsideTheDomainOrTheSupport() {
        for (double rate : new double[] {0, -1, Double.NaN}) {
            assertImpossible(Sample.ofFailures(1), rate);
        }
        assertImpossible(Sample.ofFailures(1, 0), 1);
    }

    @Test
    void doesNotSubtractAHugeHazardAtEntry() {
        Sample late = Sample.of(List.of(Observation.failure(11).enteredAt(10), Observation.failure(1)));
        assertThat(LogLikelihood.of(FAMILY, late).value(new double[] {9e3}))
                .isCloseTo(2 * Math.log(9e3) - 18e3, within(1e-6));
        assertImpossible(late, 1e4);
        Sample grouped = Sample.of(List.of(Observation.failure(11).enteredAt(10).inGroup(2)));
        assertThat(LogLikelihood.of(new TwoRates(false), grouped).value(new double[] {1, 1e4}))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void eachGroupTakesItsLawAndEachCauseItsChance() {
        Sample sample = Sample.of(List.of(
                Observation.failure(3).inGroup(1).times(2).enteredAt(1),
                Observation.censored(5).inGroup(2),
                Observation.failure(1).causedBy(2),
                Observation.between(1, 2).causedBy(1)));
        double expected = 2 * (Math.log(0.1) - 0.2)
                - 0.3 * 5
                + (Math.log(0.3) - 0.4)
                + Math.log(0.25 * (Math.exp(-0.4) - Math.exp(-0.8)));
        assertThat(LogLikelihood.of(new TwoRates(false), sample).value(new double[] {0.1, 0.3}))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void aStructureMayGiveExactDerivatives() {
        double[] gradient = new double[2];
        double[][] hessian = new double[2][2];
        Sample sample = Sample.of(List.of(Observation.censored(2).inGroup(1)));
        assertThat(LogLikelihood.of(new TwoRates(false), sample).derivatives(new double[] {1, 3}, gradient, hessian))
                .isEmpty();
        assertThat(LogLikelihood.of(new TwoRates(true), sample).derivatives(new double[] {1, 3}, gradient, hessian))
                .hasValue(-2);
        assertThat(gradient).containsExactly(-2, 0);
    }

    @Test
    void refusesAGroupOrCauseThatTheFamilyLacks() {
        Observation failure = Observation.failure(1);
        assertThatThrownBy(() -> LogLikelihood.of(FAMILY, Sample.of(List.of(failure.causedBy(1)))))
                .hasMessageContaining("cause 1");
        assertThatThrownBy(() -> LogLikelihood.of(new TwoRates(false), Sample.of(List.of(failure.inGroup(3)))))
                .hasMessageContaining("group 3");
    }

    private static void assertImpossible(Sample sample, double rate) {
        LogLikelihood likelihood = LogLikelihood.of(FAMILY, sample);
        assertThat(likelihood.value(new double[] {rate})).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(likelihood
                        .derivatives(new double[] {rate}, new double[1], new double[1][1])
                        .orElse(Double.NEGATIVE_INFINITY))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** Two constant hazards, which serve as the groups and as the causes. Its kernel knows only the first group. */
    private record TwoRates(boolean hasKernel) implements LifetimeDistribution, Structure {
        @Override
        public String id() {
            return "two-rates";
        }

        @Override
        public String summary() {
            return id();
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("a"), Parameter.positive("b"));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0] + p[1]) + logSurvival(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -(p[0] + p[1]) * x;
        }

        @Override
        public List<Law> groups(double[] p) {
            return List.of(ExponentialByHand.law(p[0]), ExponentialByHand.law(p[1]));
        }

        @Override
        public List<Law> causes(double[] p) {
            return groups(p);
        }

        @Override
        public Optional<LikelihoodTerms> likelihood(Sample sample) {
            LikelihoodTerms first = LogLikelihood.of(FAMILY, sample.plain());
            return hasKernel
                    ? Optional.of(
                            (p, order, gradient, hessian) -> first.sum(new double[] {p[0]}, order, gradient, hessian))
                    : Optional.empty();
        }
    }
}
