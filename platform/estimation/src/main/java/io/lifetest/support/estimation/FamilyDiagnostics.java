package io.lifetest.support.estimation;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Redundancy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks on a family itself, at the places that a search has led to. */
final class FamilyDiagnostics {
    private FamilyDiagnostics() {}

    /**
     * Returns the parameters that no data could determine. Rounding can make their ridge look like any other, so it is
     * recognised from the family. An extreme fixed value can fool the model's own test, so a start must agree.
     */
    static List<Parameter> redundant(Solution solution) {
        Model model = solution.solved().model();
        if (Redundancy.of(model).isEmpty()) {
            return List.of();
        }
        boolean confirmed = solution.optimum().objective().startingPoints().stream()
                .map(start -> IntStream.range(0, start.length)
                        .mapToDouble(axis -> start[axis] + 0.11 * (1 + axis % 3))
                        .toArray())
                .flatMap(point -> solution.lawAt(point).stream())
                .noneMatch(law -> Redundancy.at(model, law).isEmpty());
        return confirmed ? Redundancy.of(model) : List.of();
    }

    /** Returns the first or the last exact failure time, if the hazard there is not the slope of the cumulative hazard. */
    static Optional<Double> inconsistency(Law law, Sample sample) {
        List<Observation> rows = sample.observations();
        for (int way = 1; way >= -1; way -= 2) {
            int i = way > 0 ? 0 : rows.size() - 1;
            while (i >= 0 && i < rows.size() && rows.get(i).kind() != Observation.Kind.EXACT) {
                i += way;
            }
            if (i < 0 || i == rows.size()) {
                break;
            }
            double time = rows.get(i).lower();
            Law own = law.inGroup(rows.get(i).group());
            if (disagrees(own, time, -1) && disagrees(own, time, 1)) {
                return Optional.of(time);
            }
        }
        return Optional.empty();
    }

    private static boolean disagrees(Law law, double time, int side) {
        double cumulative = -law.logSurvival(time);
        double hazard = Math.exp(law.logDensity(time) + cumulative);
        double step = 1e-3
                * Math.min(
                        Math.min(time - law.support().lower(), law.support().upper() - time),
                        Math.min(cumulative, 1) / hazard);
        if (!(step > 1e-11 * Math.abs(time)) || !(cumulative > 1e-8)) {
            return false;
        }
        double slope = side * (-law.logSurvival(time + side * step) - cumulative) / step;
        return Math.abs(slope - hazard) > 0.02 * hazard + 1e-13 * Math.max(1, cumulative) / step;
    }
}
