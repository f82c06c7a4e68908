package io.lifetest.simulation.study;

import io.lifetest.simulation.Figure;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.util.OpenIntToDoubleHashMap;

/**
 * A median in bounded memory. Values are counted in bins a thousandth as wide as their own size, which at any number
 * of replications is far inside the Monte Carlo error of a median error or length.
 */
final class Median {
    /** A bin is a double with all but ten bits of its fraction dropped. */
    private static final int DROPPED_BITS = 42;

    /** A map of boxed numbers would take a tenth of a fast study's time. */
    private OpenIntToDoubleHashMap bins = new OpenIntToDoubleHashMap(0.0);

    private Optional<Figure> settled = Optional.empty();

    void add(double value) {
        int size = (int) (Double.doubleToLongBits(Math.abs(value)) >>> DROPPED_BITS);
        int bin = value < 0 ? -size : size;
        bins.put(bin, bins.get(bin) + 1);
    }

    /** The error is a quarter of the width of the distribution-free interval of two standard errors each way. */
    Figure figure() {
        return settled.orElseGet(() -> {
            NavigableMap<Integer, Long> sorted = sorted();
            double count =
                    (double) sorted.values().stream().mapToLong(Long::longValue).sum();
            double middle = (count + 1) / 2;
            double reach = Math.sqrt(count);
            return new Figure(
                    (at(sorted, Math.floor(middle)) + at(sorted, Math.ceil(middle))) / 2,
                    (at(sorted, Math.rint(middle + reach)) - at(sorted, Math.rint(middle - reach))) / 4);
        });
    }

    /** Keeps the result and frees the bins. */
    void settle() {
        settled = Optional.of(figure());
        bins = new OpenIntToDoubleHashMap(0.0);
    }

    void save(SavedValues.Sink out) {
        out.whole(settled.isPresent() ? -1 : bins.size());
        settled.ifPresent(figure -> {
            out.real(figure.value());
            out.real(figure.error());
        });
        sorted().forEach((bin, count) -> {
            out.whole(bin);
            out.whole(count);
        });
    }

    void restore(SavedValues.Source saved) {
        long size = saved.whole();
        settled = size < 0 ? Optional.of(new Figure(saved.real(), saved.real())) : Optional.empty();
        for (long i = 0; i < size; i++) {
            bins.put((int) saved.whole(), (double) saved.whole());
        }
    }

    private NavigableMap<Integer, Long> sorted() {
        NavigableMap<Integer, Long> sorted = new TreeMap<>();
        for (OpenIntToDoubleHashMap.Iterator bin = bins.iterator(); bin.hasNext(); ) {
            bin.advance();
            sorted.put(bin.key(), (long) bin.value());
        }
        return sorted;
    }

    private static double at(NavigableMap<Integer, Long> sorted, double rank) {
        double before = 0;
        for (Map.Entry<Integer, Long> bin : sorted.entrySet()) {
            double count = (double) bin.getValue();
            if (rank >= 1 && rank <= before + count) {
                double near = Double.longBitsToDouble((long) Math.abs(bin.getKey()) << DROPPED_BITS);
                double far = Double.longBitsToDouble((long) (Math.abs(bin.getKey()) + 1) << DROPPED_BITS);
                double share = (rank - before - 0.5) / count;
                if (near == 0 || Double.isInfinite(near)) {
                    return Math.copySign(near, bin.getKey());
                }
                return bin.getKey() < 0 ? -far + share * (far - near) : near + share * (far - near);
            }
            before += count;
        }
        return Double.NaN;
    }
}
