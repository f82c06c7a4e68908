package io.lifetest.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are plain sums over all the rows. */
class CondensedRowsTest {
    private static final double SPIKE_AT = 0.777;
    private static final Sample SAMPLE = simulated();

    /** An exponential law from some start, with a share of its units moved to a logistic spike of some width and place. */
    private static final LifetimeDistribution SPIKED = new LifetimeDistribution() {
        @Override
        public String id() {
            return "spiked";
        }

        @Override
        public String summary() {
            return "An exponential law with a spike";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.positive("start"),
                    Parameter.positive("share"),
                    Parameter.positive("width"),
                    Parameter.positive("place"));
        }

        @Override
        public Support support(double[] p) {
            return Support.from(p[0]);
        }

        @Override
        public double logDensity(double x, double[] p) {
            double fall = Math.exp(-Math.abs(x - p[3]) / p[2]);
            return Math.log((1 - p[1]) * Math.exp(p[0] - x) + p[1] * fall / (p[2] * (1 + fall) * (1 + fall)));
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return Math.log((1 - p[1]) * Math.exp(p[0] - x) + p[1] / (1 + Math.exp((x - p[3]) / p[2])));
        }
    };

    @Test
    void aLargeSampleShrinksAndKeepsItsUnits() {
        CondensedRows condensed = CondensedRows.of(SAMPLE).orElseThrow();
        Sample fine = Sample.of(Stream.concat(
                        condensed.kept().stream(),
                        condensed.stretches().stream().flatMap(nodes -> nodes.fine().stream()))
                .toList());

        assertThat(fine.observations()).hasSizeLessThan(SAMPLE.observations().size() / 10);
        assertThat(fine.units()).isCloseTo(SAMPLE.units(), within(1e-6));
        assertThat(fine.failures()).isCloseTo(SAMPLE.failures(), within(1e-6));
    }

    /** In turn: a smooth law, a spike as wide as a cell, and one on a single failure. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.2, 0", "0.01, 0.005, 2", "2e-5, 1e-9, 1"})
    void onlyTheStretchesAroundASpikeAreSummedWhole(double share, double width, int mostWhole) {
        double[] p = {0.05, share, width, SPIKE_AT};
        CondensedLikelihood condensed = new CondensedLikelihood(
                Model.of(SPIKED), CondensedRows.of(SAMPLE).orElseThrow());

        assertThat(condensed.sum(p, 0, new double[0], new double[0][])).isCloseTo(plainSum(p), within(1e-7));
        assertThat(condensed.wholeStretches()).isLessThanOrEqualTo(mostWhole);
    }

    @Test
    void aSpikeIsSeenOnTheFailureNearestToACellsEdge() {
        TimeCells cells = TimeCells.over(SAMPLE.observations()).orElseThrow();
        double edge = cells.startOf(cells.of(SPIKE_AT));
        double nearest = SAMPLE.observations().stream()
                .filter(row -> row.isFailure() && row.entry() == 0 && row.lower() > edge)
                .mapToDouble(Observation::lower)
                .min()
                .orElseThrow();
        double[] p = {0.05, 2e-5, 1e-10, nearest};
        CondensedLikelihood condensed = new CondensedLikelihood(
                Model.of(SPIKED), CondensedRows.of(SAMPLE).orElseThrow());

        assertThat(condensed.sum(p, 0, new double[0], new double[0][])).isCloseTo(plainSum(p), within(1e-7));
    }

    @Test
    void lateEntriesAreCondensedApart() {
        Sample late = SAMPLE.map(row -> row.enteredAt(row.lower() / 2));
        double[] p = {0.08, 0.3, 0.2, SPIKE_AT};

        assertThat(LogLikelihood.of(SPIKED, late).value(p)).isCloseTo(plainSum(late, p), within(1e-7));
    }

    @Test
    void aStartJustPastTheFirstFailureIsImpossible() {
        double[] p = {Math.nextUp(SAMPLE.firstFailure()), 0.3, 0.2, SPIKE_AT};

        assertThat(LogLikelihood.of(SPIKED, SAMPLE).value(p)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static double plainSum(double[] p) {
        return plainSum(SAMPLE, p);
    }

    private static double plainSum(Sample sample, double[] p) {
        Law law = Law.of(SPIKED, p);
        return sample.observations().stream()
                .mapToDouble(row -> row.weight()
                        * ((row.isFailure() ? law.logDensity(row.lower()) : law.logSurvival(row.lower()))
                                - law.logSurvival(row.entry())))
                .sum();
    }

    /** It has withdrawals, weights and a few late entries. */
    private static Sample simulated() {
        SplittableRandom random = new SplittableRandom(1);
        return Sample.of(IntStream.range(0, 40_000)
                .mapToObj(i -> {
                    double time = i == 1 ? SPIKE_AT : 0.1 + random.nextExponential();
                    Observation row = i % 3 == 0 ? Observation.censored(time) : Observation.failure(time);
                    return i % 500 == 0 ? row.enteredAt(time / 2) : row.times(1 + i % 2);
                })
                .toList());
    }
}
