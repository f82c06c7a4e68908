package io.lifetest.likelihood.composer;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.OutsideSupport;
import io.lifetest.numerics.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The log-likelihood of rows that all have one law, from its {@link Hazards}. */
public final class HazardLikelihood implements LikelihoodTerms {
    private static final Scratch COLUMNS = new Scratch();

    private final Hazards hazards;
    private final Function<double[], Law> lawAt;
    private final Function<double[], Support> supportAt;
    private final List<Block> blocks = new ArrayList<>();

    /**
     * Lays out the rows.
     *
     * @param origin a time up to which H is 0 whatever the parameters are
     */
    public HazardLikelihood(
            Hazards hazards,
            Function<double[], Law> lawAt,
            Function<double[], Support> supportAt,
            Sample rows,
            double origin) {
        this.hazards = hazards;
        this.lawAt = lawAt;
        this.supportAt = supportAt;
        // Exact failures go apart from intervals, since they can be totalled without columns.
        if (rows.hasIntervals()) {
            rows.observations().stream()
                    .collect(Collectors.partitioningBy(row -> row.kind() == Observation.Kind.EXACT))
                    .values()
                    .forEach(kind -> add(Sample.of(kind), origin));
        } else {
            add(rows, origin);
        }
    }

    private void add(Sample rows, double origin) {
        List<Points> all = Points.inBlocks(rows, origin);
        for (int i = 0; i < all.size(); i++) {
            blocks.add(new Block(all.get(i)));
        }
    }

    @Override
    public double sum(double[] p, int order, double[] gradient, double[][] hessian) {
        Support support = supportAt.apply(p);
        double sum = 0;
        for (int i = 0; i < blocks.size() && Double.isFinite(sum); i++) {
            sum += blocks.get(i).sum(support, p, order, gradient, hessian);
        }
        return sum;
    }

    private final class Block {
        private final Points points;
        private final Optional<LikelihoodTerms> total;
        private double earliest = Double.POSITIVE_INFINITY;
        private double latest = Double.NEGATIVE_INFINITY;

        /** Made when first needed, which a total may spare. */
        private volatile Hazards.@Nullable Columns columns;

        Block(Points points) {
            this.points = points;
            this.total = points.totalBy(hazards);
            for (double time : points.times()) {
                earliest = time < earliest ? time : earliest;
                latest = time > latest ? time : latest;
            }
        }

        double sum(Support support, double[] p, int order, double[] gradient, double[][] hessian) {
            boolean isInside = support.contains(earliest) && support.contains(latest);
            if (isInside && total.isPresent()) {
                return total.get().sum(p, order, gradient, hessian);
            }
            double[] times = points.times();
            int count = Hazards.columns(p.length, order);
            double[][] out = COLUMNS.columns(2 * count, times.length);
            columns().fill(p, order, out);
            for (int n = 0; n < times.length; n++) {
                if (!isInside) {
                    OutsideSupport.overwrite(support, times[n], out, n, count, points.hasFailures());
                }
                // An interval may end where H overflows. The family must confirm that, since a formula can overflow
                // where H does not.
                if (out[0][n] == Double.POSITIVE_INFINITY
                        && lawAt.apply(p).logSurvival(times[n]) == Double.NEGATIVE_INFINITY) {
                    out[0][n] = OutsideSupport.EXTINCT;
                }
            }
            double value = points.compose(out, p.length, order, hazards.keepsDigitsNearZero());
            for (int i = 0; order > 0 && i < p.length; i++) {
                gradient[i] += addedUp(out[1 + i]);
                for (int j = 0; order > 1 && j <= i; j++) {
                    hessian[i][j] += addedUp(out[Hazards.column(p.length, i, j)]);
                }
            }
            return value;
        }

        private Hazards.Columns columns() {
            Hazards.Columns known = columns;
            if (known == null) {
                known = hazards.at(points.times(), points.hasFailures());
                columns = known;
            }
            return known;
        }

        private double addedUp(double[] column) {
            double sum = 0;
            for (int n = 0; n < points.times().length; n++) {
                sum += column[n];
            }
            return sum;
        }
    }
}
