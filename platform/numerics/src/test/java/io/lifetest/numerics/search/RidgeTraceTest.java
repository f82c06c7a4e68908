package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ridges along y = 2x whose profiles are given in closed form, with two derivatives. */
class RidgeTraceTest {
    private int expansions;

    @ParameterizedTest
    @ValueSource(doubles = {-4, 0.3, 2.5})
    void aPeakIsFoundFromEitherSideInFewSteps(double start) {
        // 10x − 10·exp(x − 1) has its top, 0, at x = 1.
        RidgeTrace trace = trace(
                        x -> new double[] {
                            10 * x - 10 * Math.exp(x - 1), 10 - 10 * Math.exp(x - 1), -10 * Math.exp(x - 1)
                        },
                        start)
                .orElseThrow();

        assertThat(trace.best().kind()).isEqualTo(Summit.Kind.PEAK);
        assertThat(trace.best().point()).containsExactly(new double[] {1, 2}, within(1e-8));
        assertThat(trace.best().value()).isCloseTo(0, within(1e-12));
        assertThat(trace.others()).isEmpty();
        assertThat(expansions).isLessThan(20);
    }

    @Test
    void aRiseToALimitIsAPlateauAlongWhichBothCoordinatesRun() {
        Summit best = trace(x -> new double[] {3 - Math.exp(-x), Math.exp(-x), -Math.exp(-x)}, 0)
                .orElseThrow()
                .best();

        assertThat(best.kind()).isEqualTo(Summit.Kind.PLATEAU);
        assertThat(best.value()).isCloseTo(3, within(1e-7));
        assertThat(best.runs(0) && best.runs(1)).isTrue();
    }

    /** With u = exp(−x), the profile c·u − u² peaks at u = c/2, only c²/4 above the limit that it falls to. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5})
    void aSlightPeakBeforeAPlateauIsNotSteppedOver(double c) {
        RidgeTrace trace = trace(
                        x -> {
                            double u = Math.exp(-x);
                            return new double[] {c * u - u * u, 2 * u * u - c * u, c * u - 4 * u * u};
                        },
                        0)
                .orElseThrow();

        assertThat(trace.best().point()[0]).isCloseTo(-Math.log(c / 2), within(1e-6));
        assertThat(trace.profiles().tails()).hasSize(1);
    }

    /** The wells of (x² − 4)² are at ±2, and a tilt of 0.01 parts them by about 0.04. */
    @ParameterizedTest
    @ValueSource(doubles = {-2.2, 0.1, 3})
    void theHigherOfTwoPeaksWins(double start) {
        RidgeTrace trace = trace(
                        x -> new double[] {
                            0.01 * x - 0.1 * Math.pow(x * x - 4, 2), 0.01 - 0.4 * x * (x * x - 4), 1.6 - 1.2 * x * x
                        },
                        start)
                .orElseThrow();

        assertThat(trace.best().point()[0]).isCloseTo(2, within(0.01));
        assertThat(trace.others())
                .singleElement()
                .satisfies(other -> assertThat(other.point()[0]).isCloseTo(-2, within(0.01)));
    }

    @Test
    void whatIsNeitherPeakNorPlateauIsLeftToTheGlobalSearch() {
        assertThat(trace(x -> new double[] {x, 1, 0}, 0)).isEmpty();
        assertThat(trace(x -> new double[] {0, 0, 0}, 0)).isEmpty();
        assertThat(RidgeTrace.along(p -> -p[0] * p[0] - p[1] * p[1], new double[] {1, 1}, 0, 12))
                .isEmpty();
    }

    private Optional<RidgeTrace> trace(DoubleFunction<double[]> profile, double start) {
        Objective ridge = new Objective() {
            @Override
            public double value(double[] p) {
                return exactly(p).orElseThrow().value();
            }

            @Override
            public Optional<Expansion> exactly(double[] p) {
                expansions++;
                double[] along = profile.apply(p[0]);
                double off = p[1] - 2 * p[0];
                return Optional.of(new Expansion(
                        along[0] - 5 * off * off, new double[] {along[1] + 20 * off, -10 * off}, new double[][] {
                            {along[2] - 40, 20}, {20, -10}
                        }));
            }
        };
        return RidgeTrace.along(ridge, new double[] {start, 0}, 0, 12);
    }
}
