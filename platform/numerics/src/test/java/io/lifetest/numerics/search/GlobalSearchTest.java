package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.numerics.search.Summit.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Each function is built so that its summits are known in closed form. */
class GlobalSearchTest {
    private static Summit best(Objective objective, double... start) {
        return GlobalSearch.maximise(objective, List.of(start), 12).best();
    }

    private static double square(double x) {
        return x * x;
    }

    @Test
    void newtonFollowsRosenbrocksValley() {
        Climb climb = Newton.climb(z -> -square(1 - z[0]) - 100 * square(z[1] - z[0] * z[0]), new double[] {-1.2, 1});
        assertThat(climb.ending()).isEqualTo(Climb.Ending.PEAK);
        assertThat(climb.point()).containsExactly(new double[] {1, 1}, within(1e-7));
    }

    @Test
    void newtonLeavesASaddle() {
        Climb climb = Newton.climb(z -> -square(z[0] * z[0] - 1) - square(z[1]), new double[] {0, 0});
        assertThat(Math.abs(climb.point()[0])).isCloseTo(1, within(1e-7));
    }

    @Test
    void differencesCopeWithAxesOfVeryDifferentWidth() {
        Objective objective = z -> -square(1e6 * z[0]) / 2 - 5e5 * z[0] * z[1] - Math.cosh(z[1]);
        double[][] hessian = objective.expand(new double[] {0, 0}).hessian();
        assertThat(hessian[0][0]).isCloseTo(-1e12, withinPercentage(1e-6));
        assertThat(hessian[0][1]).isCloseTo(-5e5, withinPercentage(1e-6));
        assertThat(hessian[1][1]).isCloseTo(-1, within(1e-8));
    }

    @Test
    void findsAHigherPeakBeyondAValley() {
        Summit summit = best(z -> Math.max(-square(z[0]), 1 - square(z[0] - 6) / 2) - square(z[1] - z[0]), 0.1, 0);
        assertThat(summit.kind()).isEqualTo(Kind.PEAK);
        assertThat(summit.point()).containsExactly(new double[] {6, 6}, within(1e-6));
    }

    @Test
    void ascentsAgreeOnlyOnOnePeakNearTheFirstStart() {
        Objective twoHills = z -> Math.max(-square(z[0]), 1 - square(z[0] - 6) / 2);
        Function<List<double[]>, Optional<Double>> agreedHeight = starts ->
                GlobalSearch.ofAscents(twoHills, starts, 12).agreedPeak().map(Summit::value);

        assertThat(agreedHeight.apply(List.of(new double[] {-1}, new double[] {1})))
                .hasValueSatisfying(height -> assertThat(height).isCloseTo(0, within(1e-9)));
        assertThat(agreedHeight.apply(List.of(new double[] {5}, new double[] {1})))
                .isEmpty();
        assertThat(agreedHeight.apply(List.of(new double[] {-5}))).isEmpty();
    }

    @Test
    void followsARidgeToItsLimit() {
        Summit summit = best(z -> 3 - Math.exp(-z[0]) - square(z[0] + z[1]) - square(z[2]), 0, 0, 1);
        assertThat(summit.kind()).isEqualTo(Kind.PLATEAU);
        assertThat(summit.value()).isCloseTo(3, within(1e-6));
        assertThat(List.of(summit.runs(0), summit.runs(1), summit.runs(2))).containsExactly(true, true, false);
    }

    /** The points lie on y = −exp(x), as a log scale does when a power goes to 0. */
    @Test
    void theCourseOfARidgeBendsAsAnExponentialDoes() {
        DoubleFunction<RidgeCourse.Place> at = x -> new RidgeCourse.Place(x, new double[] {-Math.exp(x), 2 * x});

        List<double[]> courses = RidgeCourse.at(5.5, at.apply(4), at.apply(4.5), at.apply(5));

        assertThat(courses.get(0)[1]).isCloseTo(11, within(1e-12));
        assertThat(courses.get(1)[0]).isCloseTo(-Math.exp(5.5), withinPercentage(0.5));
    }

    /** The function is undefined past 21, and its ridge is too narrow there for a step along one axis to find again. */
    @Test
    void aRidgeThatIsLevelWhereNumbersGiveOutIsAPlateau() {
        Summit summit = best(
                z -> z[0] > 21
                        ? Double.NaN
                        : 3 - 1e3 * Math.exp(-z[0]) - Math.tanh(Math.exp(z[0]) * square(z[0] + z[1])),
                0,
                0);

        assertThat(summit.kind()).isEqualTo(Kind.PLATEAU);
        assertThat(summit.value()).isCloseTo(3, within(1e-4));
    }

    @Test
    void tellsASlowRiseToALimitFromOneToAPeakOutOfRange() {
        double[] end = {700, -700};
        Function<DoubleUnaryOperator, Optional<Summit>> read = profile -> {
            Objective objective = z -> profile.applyAsDouble(z[0]) - square(z[0] + z[1]) / 10;
            return new FarPoints(objective, new double[2])
                    .asEndOfSlowRise(new Summit(Kind.UNRESOLVED, end, objective.value(end), end));
        };

        assertThat(read.apply(x -> -20 / x).map(Summit::kind)).contains(Kind.PLATEAU);
        assertThat(read.apply(x -> -2000 / x)).isEmpty();
        assertThat(read.apply(x -> -square((x - 710) / 2000))).isEmpty();
        assertThat(read.apply(x -> 1e-4 * x)).isEmpty();
    }

    @Test
    void confirmsAPeakTooFlatForDerivatives() {
        Summit summit = best(z -> -square((z[0] - 300) / 400) - square(z[1]), 0, 0);
        assertThat(summit.kind()).isEqualTo(Kind.PEAK);
        assertThat(summit.point()[0]).isCloseTo(300, within(0.01));
    }

    @Test
    void tellsUnboundedGrowthFromAPeakOutOfRange() {
        assertThat(best(z -> z[0] - square(z[1]), 0, 0).kind()).isEqualTo(Kind.SPIKE);
        assertThat(best(z -> -square((z[0] - 900) / 100) - square(z[1]), 0, 0).kind())
                .isEqualTo(Kind.OUT_OF_RANGE);
    }

    @Test
    void recognisesAFlatRidge() {
        assertThat(best(z -> -square(z[0] - z[1] - 1), 0, 0).kind()).isEqualTo(Kind.FLAT);
    }

    @Test
    void aSingularHessianHasNoCovariance() {
        assertThat(new Expansion(0, new double[2], new double[][] {{-1, 1}, {1, -1}}).covariance())
                .isEmpty();
    }

    /** The pause makes the search slow enough to share out, which it never does from within a pool. */
    @Test
    void aSlowSearchOnTwoThreadsFindsWhatOneThreadDoes() throws InterruptedException, ExecutionException {
        Supplier<List<String>> search = () -> {
            AtomicBoolean hasPaused = new AtomicBoolean();
            Objective objective = z -> {
                LockSupport.parkNanos(hasPaused.getAndSet(true) ? 0 : 50_000_000);
                return Math.max(-square(z[0]), 1 - Math.exp(6 - z[0])) - square(z[1] - z[0]);
            };
            return GlobalSearch.maximise(objective, List.of(new double[] {0.1, 0}), 12).summits().stream()
                    .map(summit -> summit.kind() + Arrays.toString(summit.point()))
                    .toList();
        };
        ForkJoinPool single = new ForkJoinPool(1);
        try {
            assertThat(search.get())
                    .hasSizeGreaterThan(1)
                    .isEqualTo(CompletableFuture.supplyAsync(search, single).get());
        } finally {
            single.shutdown();
        }
    }
}
