package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards.Columns;
import io.lifetest.api.model.Support;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Cumulative hazards whose panels move with an end of the support. Laying them costs several times their sums, and finite differences
 * return to the same few ends, so recent ones are kept while memory allows.
 */
final class OverMovingSupport implements Columns {
    private static final int MOST_KEPT = 16;

    private final Function<double[], Support> supportAt;
    private final Function<Support, Columns> layPanels;
    private final Map<Support, SoftReference<Columns>> recent = new ConcurrentHashMap<>();

    OverMovingSupport(Function<double[], Support> supportAt, Function<Support, Columns> layPanels) {
        this.supportAt = supportAt;
        this.layPanels = layPanels;
    }

    @Override
    public void fill(double[] p, int order, double[][] out) {
        at(p).fill(p, order, out);
    }

    private Columns at(double[] p) {
        Support support = supportAt.apply(p);
        SoftReference<Columns> kept = recent.get(support);
        Columns columns = kept == null ? null : kept.get();
        if (columns == null) {
            if (recent.size() >= MOST_KEPT) {
                recent.clear();
            }
            columns = layPanels.apply(support);
            recent.put(support, new SoftReference<>(columns));
        }
        return columns;
    }
}
