package io.lifetest.numerics.probability;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The number of successes in some trials. Commons Math's takes no more trials than an int holds, and searches the whole range for each draw. */
public record Binomial(long trials, double chance) {
    public double atMost(long count) {
        if (count < 0 || count >= trials) {
            return count < 0 ? 0 : 1;
        }
        return RegularizedBeta.complement(Math.min(1, chance), (double) count + 1, (double) (trials - count));
    }

    /** Draws by inversion from one normal number, so that the same numbers give like counts under like chances. */
    public long draw(RandomGenerator random) {
        double z = random.nextGaussian();
        if (!(chance > 0 && chance < 1)) {
            return chance >= 1 ? trials : 0;
        }
        double share = Erfc.value(-z / Math.sqrt(2)) / 2;
        double mean = (double) trials * chance;
        double guess = mean + z * Math.sqrt(mean * (1 - chance)) + (z * z - 1) * (1 - 2 * chance) / 6;
        long count = Math.max(0, Math.min(trials, Math.round(guess)));
        while (atMost(count) < share) {
            count++;
        }
        while (count > 0 && atMost(count - 1) >= share) {
            count--;
        }
        return count;
    }
}
