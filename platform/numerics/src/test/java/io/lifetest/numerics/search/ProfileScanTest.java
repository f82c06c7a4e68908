package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Profiles of known shape, walked to 20 before numbers give out. */
class ProfileScanTest {
    @Test
    void aSteadyRiseIsASpike() {
        assertThat(endsOf(x -> x)).containsExactly(Summit.Kind.SPIKE);
    }

    @Test
    void aJumpToAHigherLevelIsLeftForAnotherClimb() {
        assertThat(endsOf(x -> x < 17 ? 0 : 8)).containsExactly(Summit.Kind.UNRESOLVED);
    }

    private static List<Summit.Kind> endsOf(DoubleUnaryOperator height) {
        Objective objective = point -> height.applyAsDouble(point[0]);
        List<Climb> points = IntStream.rangeClosed(0, 20)
                .mapToObj(x -> new Climb(new double[] {x}, height.applyAsDouble(x), Climb.Ending.PEAK))
                .toList();
        Walk down = new Walk(points.subList(0, 1), Walk.End.FELL);
        Walk up = new Walk(points, Walk.End.EXHAUSTED);
        return new ProfileScan(objective, new Profile(objective, 0), down, up, new KnownRidges())
                .summits(List.of(), false).stream()
                        .filter(summit -> summit.point()[0] == 20)
                        .map(Summit::kind)
                        .toList();
    }
}
