package io.lifetest.assessment.curves;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Law;
import io.lifetest.structures.CauseSamples;
import java.util.Optional;
import org.apiguardian.api.API;

/** A fit of competing causes beside its data, in which the fit shares out any masked failures. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class CauseCurves {
    /** A masked failure that is less likely than this to be a cause's would be a stray point among that cause's own. */
    private static final double LEAST_SHARE = 0.05;

    private final Law law;
    private final Sample sample;
    private final boolean isMasked;

    public CauseCurves(FittedLaw fitted) {
        this.law = fitted.law();
        int causes = law.causes().size();
        this.isMasked = fitted.sample().observations().stream()
                .anyMatch(row -> row.suspectsAmong(causes).size() > 1);
        this.sample = CauseSamples.unmasked(fitted.sample(), law);
    }

    public boolean isMasked() {
        return isMasked;
    }

    /** Returns the rows, with one cause for each failure. */
    public Sample sample() {
        return sample;
    }

    /** Returns the rows with the other causes' failures as withdrawals, unless this one is absent or has no failure. Causes are counted from 1. */
    public Optional<Sample> alone(int cause) {
        boolean isAbsent = law.family() instanceof CompetingCauses family
                && family.components().get(cause - 1).isAbsent();
        return Optional.of(CauseSamples.apportioned(sample, cause, law.causes().size())
                        .map(row -> isMasked && row.weight() < LEAST_SHARE ? row.asWithdrawn() : row))
                .filter(rows -> rows.failures() > 0 && !isAbsent);
    }
}
