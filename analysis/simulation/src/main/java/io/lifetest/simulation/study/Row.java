package io.lifetest.simulation.study;

import io.lifetest.api.Message;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.StudyRow;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        List<Remarks> remarks)
        implements StudyRow {
    /** How the replications ended. Those that saw no failure are usually among the failed. */
    public record Counts(long attempted, long boundary, long failed, long withoutFailure) {}

    /** The replications that gave an estimate, that gave an interval, and whose interval has no end. */
    public record Used(long estimates, long intervals, long unbounded) {}

    /** The number of replications that gave one kind of warning, and the first one's words. */
    public record Remarks(String code, long count, Message example) {}

    @Override
    public Law truth() {
        return cell.truth();
    }

    @Override
    public TestPlan plan() {
        return cell.plan();
    }

    @Override
    public String estimator() {
        return label.estimator();
    }

    @Override
    public String quantity() {
        return label.quantity();
    }

    @Override
    public Optional<String> predictor() {
        return label.predictor();
    }

    @Override
    public Figure get(Measure measure) {
        return figures.getOrDefault(measure, new Figure(Double.NaN, Double.NaN));
    }
}
