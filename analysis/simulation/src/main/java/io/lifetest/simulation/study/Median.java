package io.lifetest.simulation.study;

import io.lifetest.simulation.Figure;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A median in bounded memory. Values are counted in bins a thousandth as wide as their own size, which at any number
 * of replications is far inside the Monte Carlo error of a median error or length.
 */
final class Median {
    /** A bin is a double with all but ten bits of its fraction dropped. */
    private static final int DROPPED_BITS = 42;

    /** The bins of one sign and one power of two share a page. */
    private static final int PAGE_BITS = 10;

    private static final int PAGES = 1 << (Long.SIZE - DROPPED_BITS - PAGE_BITS);

    /** Made as they are needed. A hash map would take a tenth of a fast study's time. */
    private long[][] pages = new long[0][];

    private Optional<Figure> settled = Optional.empty();

    void add(double value) {
        int size = (int) (Double.doubleToLongBits(Math.abs(value)) >>> DROPPED_BITS);
        count(value < 0 ? -size : size, 1);
    }

    private void count(int bin, long more) {
        if (pages.length == 0) {
            pages = new long[PAGES][];
            Arrays.fill(pages, new long[0]);
        }
        int page = (bin >> PAGE_BITS) + PAGES / 2;
        if (pages[page].length == 0) {
            pages[page] = new long[1 << PAGE_BITS];
        }
        pages[page][bin & ((1 << PAGE_BITS) - 1)] += more;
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
        pages = new long[0][];
    }

    void save(SavedValues.Sink out) {
        NavigableMap<Integer, Long> sorted = sorted();
        out.whole(settled.isPresent() ? -1 : sorted.size());
        settled.ifPresent(figure -> {
            out.real(figure.value());
            out.real(figure.error());
        });
        sorted.forEach((bin, count) -> {
            out.whole(bin);
            out.whole(count);
        });
    }

    void restore(SavedValues.Source saved) {
        long size = saved.whole();
        settled = size < 0 ? Optional.of(new Figure(saved.real(), saved.real())) : Optional.empty();
        for (long i = 0; i < size; i++) {
            count((int) saved.whole(), saved.whole());
        }
    }

    private NavigableMap<Integer, Long> sorted() {
        NavigableMap<Integer, Long> sorted = new TreeMap<>();
        for (int page = 0; page < pages.length; page++) {
            for (int place = 0; place < pages[page].length; place++) {
                if (pages[page][place] > 0) {
                    sorted.put(((page - PAGES / 2) << PAGE_BITS) + place, pages[page][place]);
                }
            }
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
