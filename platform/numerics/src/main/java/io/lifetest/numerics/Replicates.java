package io.lifetest.numerics;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Repeats a random job on all cores, with results that do not depend on how many there are. */
@API(status = API.Status.STABLE)
public final class Replicates {
    private Replicates() {}

    /** Returns a generator that depends only on the seed and the index. */
    public static RandomGenerator stream(long seed, long index) {
        return new SplittableRandom(scramble(scramble(seed) + index));
    }

    /** Runs the job once for each index, on that index's {@link #stream}, and returns the results in order. */
    public static <T> List<T> run(int count, long seed, Function<RandomGenerator, T> job) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    Interruption.check();
                    return job.apply(stream(seed, index));
                })
                .toList();
    }

    private static long scramble(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
