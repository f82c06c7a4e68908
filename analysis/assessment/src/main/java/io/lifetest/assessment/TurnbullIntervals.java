package io.lifetest.assessment;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turnbull's innermost intervals, the only places where a nonparametric estimate can put mass, with the rows laid over
 * them. An exact time is a cell of its own. Entries split cells too, as Frydman showed they must.
 */
final class TurnbullIntervals {
    /** Cell j runs from just after {@code starts[j]} to {@code ends[j]}. */
    private final double[] starts;

    private final double[] ends;

    /** The weight known to have reached each cell, and the part of it known to have failed there. */
    private final double[] reached;

    private final double[] failed;
    private final Map<Span, Double> spans = new LinkedHashMap<>();

    /** The cells in which a unit may have failed, when there are several. */
    private record Span(int first, int last) {}

    TurnbullIntervals(Sample sample) {
        List<Observation> rows = sample.observations();
        double[] lefts = new double[rows.size()];
        double[] rights = new double[2 * rows.size()];
        int count = 0;
        for (int i = 0; i < lefts.length; i++) {
            Observation row = rows.get(i);
            lefts[i] = start(row);
            if (row.isFailure()) {
                rights[count++] = row.upper();
            }
            if (row.entry() > 0) {
                rights[count++] = row.entry();
            }
        }
        Arrays.sort(lefts);
        Arrays.sort(rights, 0, count);
        int cells = 0;
        for (int i = 0, passed = 0; i < count; i++) {
            int before = passed;
            while (passed < lefts.length && lefts[passed] < rights[i]) {
                passed++;
            }
            // Each cell's ends overwrite entries that have been passed.
            if (passed > before) {
                lefts[cells] = lefts[passed - 1];
                rights[cells++] = rights[i];
            }
        }
        starts = Arrays.copyOf(lefts, cells);
        ends = Arrays.copyOf(rights, cells);
        reached = new double[ends.length + 1];
        failed = new double[ends.length];
        rows.forEach(this::add);
        for (int j = 1; j < reached.length; j++) {
            reached[j] += reached[j - 1];
        }
    }

    int size() {
        return ends.length;
    }

    /** Returns the start of a cell, which for an exact time is its end. */
    double lower(int cell) {
        return starts[cell] == Math.nextDown(ends[cell]) ? ends[cell] : starts[cell];
    }

    double upper(int cell) {
        return ends[cell];
    }

    double reached(int cell) {
        return reached[cell];
    }

    /** Returns whether every failure's cell is known, so that one {@link #improve} gives the estimate. */
    boolean isResolved() {
        return spans.isEmpty();
    }

    /** Takes one EM step on the chances of failing in each cell, given that it is reached. */
    double[] improve(double[] chances) {
        Interruption.check();
        double[] failing = failed.clone();
        double[] reaching = reached.clone();
        spans.forEach((span, weight) -> {
            double scale = weight / within(span, chances);
            double before = 0;
            double surviving = 1;
            for (int j = span.first(); j <= span.last(); j++) {
                double here = scale * surviving * chances[j];
                failing[j] += here;
                reaching[j] += weight - before;
                before += here;
                surviving *= 1 - chances[j];
            }
        });
        Arrays.setAll(failing, j -> failing[j] > 0 ? Math.min(1, failing[j] / Math.abs(reaching[j])) : 0);
        return failing;
    }

    double logLikelihood(double[] chances) {
        double sum = 0;
        for (int j = 0; j < chances.length; j++) {
            if (!(chances[j] >= 0 && chances[j] <= 1)) {
                return Double.NEGATIVE_INFINITY;
            }
            double passed = reached[j] - failed[j];
            sum += (failed[j] > 0 ? failed[j] * Math.log(chances[j]) : 0)
                    + (passed > 1e-9 ? passed * Math.log1p(-chances[j]) : 0);
        }
        return sum
                + spans.entrySet().stream()
                        .mapToDouble(span -> span.getValue() * Math.log(within(span.getKey(), chances)))
                        .sum();
    }

    private static double within(Span span, double[] chances) {
        double total = 0;
        for (int j = span.first(); j <= span.last(); j++) {
            total += (1 - total) * chances[j];
        }
        return total;
    }

    private void add(Observation row) {
        int first = Ordering.countBelow(starts, start(row));
        int last = Ordering.countBelow(ends, Math.nextUp(row.upper())) - 1;
        int entered = row.entry() > 0 ? Math.min(first, Ordering.countBelow(starts, row.entry())) : 0;
        boolean known = row.isFailure() && first == last;
        reached[entered] += row.weight();
        reached[known ? first + 1 : first] -= row.weight();
        if (known) {
            failed[first] += row.weight();
        } else if (row.isFailure()) {
            spans.merge(new Span(first, last), row.weight(), Double::sum);
        }
    }

    private static double start(Observation row) {
        return row.kind() == Observation.Kind.EXACT ? Math.nextDown(row.lower()) : row.lower();
    }
}
