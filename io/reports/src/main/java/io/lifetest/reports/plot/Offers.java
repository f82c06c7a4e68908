package io.lifetest.reports.plot;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Takes a result's plots as work to be done, so that one that is not chosen costs nothing, and one that fails costs no other.
 *
 * @param before the words of a name that come before its kind, such as a cause
 * @param after those that follow it, such as a parameter
 * @param lead a sentence that starts each caption, or ""
 * @param areUsual whether they are drawn without being named
 */
record Offers(Taker taker, List<String> before, List<String> after, String lead, boolean areUsual) {
    interface Taker {
        /** A layout that adds no layer has found that there is no such plot. */
        void take(Offers place, String kind, Consumer<Plot> layout);
    }

    /** Takes one of {@link PlotOptions#KINDS}. */
    Offers add(String kind, Consumer<Plot> layout) {
        taker.take(this, kind, layout);
        return this;
    }

    Offers of(String... subjects) {
        return new Offers(taker, before, List.of(subjects), lead, areUsual);
    }

    Offers ofCause(String cause, String sentence) {
        return new Offers(taker, List.of(cause), after, sentence, areUsual);
    }

    Offers usualIf(boolean isAffordable) {
        return new Offers(taker, before, after, lead, areUsual && isAffordable);
    }

    /** Splits series evenly among plots, so that each on a plot has a look of its own. */
    static <T> List<List<T>> sheets(Collection<T> series) {
        List<T> all = List.copyOf(series);
        int count = (all.size() + Layer.SERIES - 1) / Layer.SERIES;
        return IntStream.range(0, count)
                .mapToObj(i -> all.subList(i * all.size() / count, (i + 1) * all.size() / count))
                .toList();
    }

    /** Defers work that several plots share, and does it at most once. */
    static <T> Supplier<T> once(Supplier<T> work) {
        Map<Boolean, T> done = new HashMap<>();
        return () -> done.computeIfAbsent(true, any -> work.get());
    }
}
