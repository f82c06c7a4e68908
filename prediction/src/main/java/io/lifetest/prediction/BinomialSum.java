package io.lifetest.prediction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/** A sum of independent binomial counts: exact by convolution, or for a wide one by a skew-corrected normal law. */
final class BinomialSum {
    /** Past this variance the corrected normal cdf is within about 1e-4. */
    private static final double WIDE = 200;

    private static final double NEGLIGIBLE = 1e-15;

    private double mean;
    private double variance;
    private double third;

    /** The probabilities of the counts from {@link #least} on, and in the end their running total. */
    private double[] masses = {1};

    private long least;

    BinomialSum(long[] sizes, double[] chances) {
        for (int i = 0; i < sizes.length; i++) {
            double spread = (double) sizes[i] * chances[i] * (1 - chances[i]);
            mean += (double) sizes[i] * chances[i];
            variance += spread;
            third += spread * (1 - 2 * chances[i]);
        }
        if (variance <= WIDE) {
            IntStream.range(0, sizes.length).forEach(i -> add(sizes[i], chances[i]));
            Arrays.parallelPrefix(masses, Double::sum);
        }
    }

    double mean() {
        return mean;
    }

    double cdf(long count) {
        if (variance <= WIDE) {
            return count < least ? 0 : masses[(int) Math.min(masses.length - 1, count - least)];
        }
        double z = ((double) count + 0.5 - mean) / Math.sqrt(variance);
        double skew = third / Math.pow(variance, 1.5);
        return Erfc.value(-z / Math.sqrt(2)) / 2
                + skew * (1 - z * z) * Math.exp(-z * z / 2) / (6 * Math.sqrt(2 * Math.PI));
    }

    private void add(long size, double chance) {
        double centre = (double) size * chance;
        double reach = 12 + 9 * Math.sqrt(centre * (1 - chance));
        long from = (long) Math.max(0, centre - reach);
        double[] binomial = new double[(int) (Math.min((double) size, centre + reach + 1) - (double) from + 1)];
        int mode = (int) Math.min(binomial.length - 1, Math.round(centre) - from);
        binomial[mode] = 1;
        double odds = chance / (1 - chance);
        for (int i = mode + 1; i < binomial.length; i++) {
            binomial[i] = binomial[i - 1] * odds * (double) (size - from - i + 1) / (double) (from + i);
        }
        for (int i = mode - 1; i >= 0; i--) {
            binomial[i] = binomial[i + 1] / odds * (double) (from + i + 1) / (double) (size - from - i);
        }
        double total = Arrays.stream(binomial).sum();
        double[] sum = new double[masses.length + binomial.length - 1];
        for (int j = 0; j < binomial.length; j++) {
            for (int i = 0; i < masses.length; i++) {
                sum[i + j] += masses[i] * binomial[j] / total;
            }
        }
        int first = 0;
        int last = sum.length - 1;
        while (sum[first] < NEGLIGIBLE) {
            first++;
        }
        while (sum[last] < NEGLIGIBLE) {
            last--;
        }
        least += from + first;
        masses = Arrays.copyOfRange(sum, first, last + 1);
    }
}
