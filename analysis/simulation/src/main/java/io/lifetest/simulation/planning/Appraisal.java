package io.lifetest.simulation.planning;

import io.lifetest.api.plan.TestPlan;
import java.util.List;

/**
 * What to expect of one plan.
 *
 * @param information about the parameters themselves
 * @param simulatedInformation whether that comes from simulated tests, as against quadrature
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Appraisal(
        TestPlan plan,
        Timetable timetable,
        double[][] information,
        boolean simulatedInformation,
        List<Goal.Precision> precisions) {
    public static Appraisal of(Goal goal, TestPlan plan, long seed) {
        Timetable timetable = Timetable.of(goal, plan, seed);
        double[][] matrix = goal.information().under(plan, seed);
        return new Appraisal(
                plan, timetable, goal.natural(matrix), goal.information().simulates(plan), goal.precisions(matrix));
    }
}
