package io.lifetest.assessment;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.List;
import org.apiguardian.api.API;

/** Puts units that lived under different conditions on one scale. */
@API(status = API.Status.EXPERIMENTAL)
public final class Residuals {
    /** The law that Cox–Snell residuals follow if the model is right. */
    public static final Law UNIT_EXPONENTIAL = Law.fromCumulativeHazard(0, time -> time, hazard -> hazard);

    private static final double MOST_SHARE = 0.999;

    private Residuals() {}

    /** Returns the Cox–Snell residuals: each row with its own law's cumulative hazard in place of its times. */
    public static Sample coxSnell(Law whole, Sample sample) {

        sample.legend().requireSameIn(whole.legend());
        List<Law> groups = whole.groups();
        Sample.Builder residuals = Sample.builder();
        for (Observation row : sample.observations()) {
            Law law = row.group() == 0 ? whole : groups.get(row.group() - 1);
            if (row.hasCutoff()) {
                double from = hazardOnRecord(law, row, row.survivedTo());
                residuals.add(Observation.between(from, Math.max(from, hazardOnRecord(law, row, row.upper())))
                        .times(row.weight())
                        .inGroup(row.group()));
                continue;
            }
            double entry = hazard(law, row.observedFrom());
            double lower = Math.max(entry, hazard(law, row.survivedTo()));
            double upper = row.isFailure() ? Math.max(lower, hazard(law, row.upper())) : Double.POSITIVE_INFINITY;
            residuals.add(Observation.between(lower, upper)
                    .times(row.weight())
                    .enteredAt(entry)
                    .inGroup(row.group()));
        }
        return residuals.build();
    }

    /** Returns whether a sample can be held against a law only through these, since its rows follow different laws. */
    public static boolean areNeeded(Sample sample) {
        return sample.has(DataFeature.GROUPS) || sample.has(DataFeature.CUTOFFS);
    }

    /** Takes the law of a unit given that it is on record. A failure right at its cut-off was rounded, and gets a large hazard. */
    private static double hazardOnRecord(Law law, Observation row, double time) {
        double logShare = time <= row.observedFrom()
                ? Double.NEGATIVE_INFINITY
                : law.logProbability(row.observedFrom(), time) - law.logProbability(row.observedFrom(), row.cutoff());
        return -Math.log1p(-Math.min(MOST_SHARE, Math.exp(logShare)));
    }

    private static double hazard(Law law, double time) {
        return Math.max(0, Math.min(1e300, -law.logSurvival(time)));
    }
}
