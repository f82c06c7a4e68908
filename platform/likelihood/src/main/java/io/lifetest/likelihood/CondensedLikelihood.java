package io.lifetest.likelihood;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Model;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The likelihood of {@link CondensedRows}. A stretch in which the law is not smooth is summed over its own rows. */
final class CondensedLikelihood implements LikelihoodTerms {
    /** This bounds the coarse rule's error, and the fine one's is far smaller. */
    private static final double AGREEMENT = 1e-7;

    private static final double ROUNDING = 1e-13;

    private final Model model;
    private final CondensedRows rows;
    private final LogLikelihood kept;
    private final List<Stretch> stretches;
    private final Map<Integer, LogLikelihood> wholeStretches = new ConcurrentHashMap<>();

    private record Stretch(LogLikelihood fine, LogLikelihood probes, LogLikelihood coarse) {
        /** Gives NaN unless the law is smooth here. */
        double value(double[] p) {
            double value = fine.value(p);
            double probed = value + probes.value(p);
            return Double.isFinite(probed)
                            && Math.abs(probed - coarse.value(p)) < AGREEMENT + ROUNDING * Math.abs(probed)
                    ? value
                    : Double.NaN;
        }
    }

    CondensedLikelihood(Model model, CondensedRows rows) {
        this.model = model;
        this.rows = rows;
        this.kept = uncondensed(rows.kept());
        this.stretches = rows.stretches().stream()
                .map(nodes -> new Stretch(
                        uncondensed(nodes.fine()), uncondensed(nodes.probes()), uncondensed(nodes.coarse())))
                .toList();
    }

    @Override
    public double sum(double[] p, int order, double[] gradient, double[][] hessian) {
        double sum = kept.sum(p, order, gradient, hessian);
        for (int i = 0; i < stretches.size() && sum > Double.NEGATIVE_INFINITY; i++) {
            double smooth = stretches.get(i).value(p);
            LogLikelihood part =
                    Double.isNaN(smooth) ? whole(i) : stretches.get(i).fine();
            sum += order == 0 && !Double.isNaN(smooth) ? smooth : part.sum(p, order, gradient, hessian);
        }
        // The parts have been taken row by row already.
        return order == 0 && Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
    }

    /** Counts the stretches that some law has needed whole. */
    int wholeStretches() {
        return wholeStretches.size();
    }

    private LogLikelihood whole(int stretch) {
        return wholeStretches.computeIfAbsent(stretch, place -> uncondensed(rows.rowsOf(place)));
    }

    private LogLikelihood uncondensed(List<Observation> some) {
        return new LogLikelihood(model, Sample.of(some), false);
    }
}
