package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surfaces whose regions are known in closed form. */
class RegionTest {
    private static final Objective FIRST = point -> point[0];
    private static final double NOWHERE = Double.NEGATIVE_INFINITY;

    /** A normal with unit variances and a correlation of 0.8; the sum has the variance 3.6. */
    @ParameterizedTest
    @ValueSource(doubles = {-5, -0.01, 0.01, 5})
    void aProfileEndsOnTheRim(double firstStep) {
        Region region = new Region(p -> -(p[0] * p[0] - 1.6 * p[0] * p[1] + p[1] * p[1]) / 0.72, 0, -2, List.of());
        ProfileEnd own =
                region.follow(FIRST, new double[2], firstStep, Math.copySign(600, firstStep), firstStep * NOWHERE);
        assertThat(own.kind()).isEqualTo(ProfileEnd.Kind.BOUNDED);
        assertThat(own.furthest()).isCloseTo(Math.copySign(2, firstStep), within(1e-5));
        assertThat(region.follow(
                                p -> p[0] + p[1],
                                new double[2],
                                firstStep,
                                Math.copySign(600, firstStep),
                                firstStep * NOWHERE)
                        .furthest())
                .isCloseTo(Math.copySign(2 * Math.sqrt(3.6), firstStep), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1.9, OPEN", "2.1, BOUNDED"})
    void aPlateauIsOpenOnlyIfItLiesInside(double depth, ProfileEnd.Kind end) {
        Region region =
                new Region(p -> -depth * Math.pow(Math.tanh(p[0]), 2) - Math.pow(p[1] - p[0], 2), 0, -2, List.of());
        assertThat(region.follow(FIRST, new double[2], 0.5, 600, NOWHERE).kind())
                .isEqualTo(end);
    }

    /** The other coordinate leaves the range of doubles at about 6.5. */
    @ParameterizedTest
    @CsvSource({"0.005, OPEN", "0.2, LOST"})
    void whereNumbersGiveOutOnlyANearlyLevelProfileIsOpen(double slope, ProfileEnd.Kind end) {
        Objective ridge = p -> -slope * (Math.hypot(1, p[0]) - 1) - Math.pow(p[1] * Math.exp(-p[0]) - 1, 2);
        assertThat(new Region(ridge, 0, -2, List.of())
                        .follow(FIRST, new double[] {0, 1}, 0.5, 600, NOWHERE)
                        .kind())
                .isEqualTo(end);
    }

    /** A second ridge, at 6 on the other axis, is the higher one past 1.15 and reaches the level at 4. */
    @ParameterizedTest
    @CsvSource({"true, 4", "false, 2"})
    void anAnchorFindsABetterBranchUnlessItsLabelsAreSwapped(boolean isOwn, double rim) {
        Objective twoRidges = new Objective() {
            @Override
            public double value(double[] p) {
                return Math.max(-p[0] * p[0] / 2 - p[1] * p[1], -0.4 - p[0] * p[0] / 10 - Math.pow(p[1] - 6, 2));
            }

            @Override
            public boolean isInLabelOrder(double[] p) {
                return isOwn || p[1] < 3;
            }
        };
        assertThat(new Region(twoRidges, 0, -2, List.<double[]>of(new double[] {0, 5}))
                        .follow(FIRST, new double[2], 0.5, 600, NOWHERE)
                        .furthest())
                .isCloseTo(rim, within(1e-4));
    }

    /** The second ridge is far the higher one just inside the first's rim at 2, but then drops to its own at 1.98. */
    @Test
    void aBetterBranchWithANearerRimDoesNotShortenTheReach() {
        Objective twoRidges = p -> Math.max(
                -p[0] * p[0] / 2 - p[1] * p[1], -0.1 - 1.9 * Math.pow(p[0] / 1.98, 100) - Math.pow(p[1] - 6, 2));

        ProfileEnd reach = new Region(twoRidges, 0, -2, List.<double[]>of(new double[] {0, 5}))
                .follow(FIRST, new double[2], 5, 600, NOWHERE);

        assertThat(reach.kind()).isEqualTo(ProfileEnd.Kind.BOUNDED);
        assertThat(reach.furthest()).isCloseTo(2, within(1e-4));
    }

    @Test
    void aSlowFixedPointIsReachedInFewSteps() {
        FixedPoint end = FixedPoint.of(
                p -> new double[] {0.999 * p[0] + 0.003}, p -> -Math.pow(p[0] - 3, 2), new double[1], 1e-10, 500);
        assertThat(end.converged()).isTrue();
        assertThat(end.point()[0]).isCloseTo(3, within(1e-6));
        assertThat(end.steps()).isLessThan(100);
    }

    @ParameterizedTest
    @CsvSource({"5, PLATEAU", "500, OUT_OF_RANGE"})
    void aRiseAcrossTheWholeRangeIsAPlateauOnlyIfLittleIsLeft(double gap, Summit.Kind kind) {
        assertThat(GlobalSearch.maximise(
                                p -> p[0] > 1 ? -gap / p[0] : gap * (p[0] - 2), List.<double[]>of(new double[] {2}), 12)
                        .best()
                        .kind())
                .isEqualTo(kind);
    }

    /** The ridge y = x²/10 is a thousandth wide, and rises to its top at x = 30. */
    @Test
    void aClimbFollowsANarrowRidgeRoundItsBend() {
        Objective ridge = new Objective() {
            @Override
            public double value(double[] p) {
                return expand(p).value();
            }

            @Override
            public Expansion expand(double[] p) {
                double off = p[1] - p[0] * p[0] / 10;
                double tilt = -p[0] / 5;
                return new Expansion(
                        -Math.pow(p[0] - 30, 2) / 200 - 5e5 * off * off,
                        new double[] {(30 - p[0]) / 100 - 1e6 * off * tilt, -1e6 * off},
                        new double[][] {{-0.01 - 1e6 * (tilt * tilt - off / 5), -1e6 * tilt}, {-1e6 * tilt, -1e6}});
            }
        };

        assertThat(Newton.climb(ridge, new double[2]).point()).containsExactly(new double[] {30, 90}, within(1e-3));
    }

    /** The ridge is y = exp x, and the profile along x falls toward a limit 1 below the top. */
    @Test
    void aRidgeThatRunsOutOfRangeIsNotWalkedTwice() {
        int[] calls = {0};
        Objective objective = new Objective() {
            @Override
            public double value(double[] p) {
                calls[0]++;
                return smooth(p);
            }

            @Override
            public Optional<Expansion> exactly(double[] p) {
                calls[0]++;
                return Optional.of(FiniteDifferences.expand(this::smooth, p));
            }

            private double smooth(double[] p) {
                return p[1] > 745 ? Double.NaN : Math.expm1(-p[0]) - 10 * Math.pow(Math.log(p[1]) - p[0], 2);
            }
        };
        ProfileEnd reach =
                new Region(objective, 0, -2, List.of()).follow(FIRST, new double[] {5, Math.exp(5)}, 1, 600, NOWHERE);

        assertThat(reach.kind()).isEqualTo(ProfileEnd.Kind.OPEN);
        assertThat(calls[0]).isLessThan(30);
    }
}
