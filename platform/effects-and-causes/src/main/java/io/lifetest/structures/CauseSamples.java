package io.lifetest.structures;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import org.apiguardian.api.API;

/** A sample as one cause sees it, where another's failure is a withdrawal. */
@API(status = API.Status.EXPERIMENTAL)
public final class CauseSamples {
    private CauseSamples() {}

    /** Returns whether every failure has an exact time and one known cause, so that {@link #apportioned} loses nothing. */
    public static boolean areCertain(Sample sample) {
        return sample.observations().stream().allMatch(row -> !row.isFailure() || isCertain(row));
    }

    /**
     * Returns a cause's rows for a start or a plot. It gets an even part of a masked failure, and another's failure between
     * inspections is withdrawn halfway.
     *
     * @param causes how many there are
     */
    public static Sample apportioned(Sample sample, int cause, int causes) {
        Sample.Builder own = Sample.builder();
        for (Observation row : sample.observations()) {
            CauseSet suspects = row.suspectsAmong(causes);
            double part = suspects.contains(cause) ? 1.0 / suspects.size() : 0;
            double middle = row.isFailure() && row.lower() < row.upper() && Double.isFinite(row.lower())
                    ? row.lower() / 2 + row.upper() / 2
                    : row.lower();
            Observation left = middle == row.lower()
                    ? row.asWithdrawn()
                    : row.withTimes(middle, middle).asWithdrawn();
            own.add(row.causedBy(0).times(row.weight() * part)).add(left.times(left.weight() * (1 - part)));
        }
        return own.build();
    }

    /** Returns the sample with each masked failure shared among its suspects, by their chances under a law. */
    public static Sample unmasked(Sample sample, Law law) {
        sample.legend().requireSameIn(law.legend());
        Sample.Builder known = Sample.builder();
        int causes = law.causes().size();
        for (Observation row : sample.observations()) {
            int[] suspects = row.suspectsAmong(causes).numbers();
            double[] chances = suspects.length > 1
                    ? law.inGroup(row.group()).chancesOfCauses(row.survivedTo(), row.upper())
                    : new double[causes];
            double total = row.suspectsAmong(causes).sum(chances);
            for (int cause : suspects) {
                known.add(row.causedBy(cause)
                        .times(row.weight() * (total > 0 ? chances[cause - 1] / total : 1.0 / suspects.length)));
            }
            if (!row.isFailure()) {
                known.add(row);
            }
        }
        return known.build().withLegend(law.legend());
    }

    /** Returns the rows whose likelihood is a cause's own term. Any failure that is not certain is withdrawn when last seen running. */
    static Sample certain(Sample sample, int cause) {
        return sample.map(row -> isCertain(row) && row.cause() == cause ? row.causedBy(0) : row.asWithdrawn());
    }

    static boolean isCertain(Observation row) {
        return row.kind() == Observation.Kind.EXACT && row.cause() > 0;
    }
}
