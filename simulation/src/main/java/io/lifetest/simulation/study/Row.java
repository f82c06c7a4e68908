package io.lifetest.simulation.study;

import java.util.List;
import java.util.Map;

/**
 * The result for one estimand or prediction, by one estimator in one cell.
 *
 * @param dominated whether the five worst replications make so much of the MSE that it may not exist
 * @param remarks the warnings that the estimator gave in this cell
 */
public record Row(
        Cell cell,
        Label label,
        Counts counts,
        Used used,
        Map<Measure, Figure> figures,
        boolean dominated,
        List<Remarks> remarks) {
    /** How the replications ended. Those that saw no failure are usually among the failed. */
    public record Counts(long attempted, long boundary, long failed, long withoutFailure) {}

    /** The replications that gave an estimate, that gave an interval, and whose interval has no end. */
    public record Used(long estimates, long intervals, long unbounded) {}

    /** The number of replications that gave one kind of warning, and the first one's words. */
    public record Remarks(String code, long count, String example) {}

    public Figure get(Measure measure) {
        return figures.getOrDefault(measure, new Figure(Double.NaN, Double.NaN));
    }
}
