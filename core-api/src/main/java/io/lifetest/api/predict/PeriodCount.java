package io.lifetest.api.predict;

import io.lifetest.api.data.Legend;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.probability.Binomial;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/**
 * The number of failures among surviving units within one coming period: those by its end less those by its start.
 *
 * @param period counted from 1
 * @param byStart has the same cohorts as {@code byEnd}, in the same order
 */
@API(status = API.Status.EXPERIMENTAL)
public record PeriodCount(long period, CountTarget byStart, CountTarget byEnd) implements Target {
    @Override
    public Legend legend() {
        return byEnd.legend();
    }

    @Override
    public PeriodCount withLegend(Legend meanings) {
        return new PeriodCount(period, byStart.withLegend(meanings), byEnd.withLegend(meanings));
    }

    @Override
    public String label() {
        return "Failures in coming period " + period;
    }

    @Override
    public String kind() {
        return "period";
    }

    @Override
    public boolean isCount() {
        return true;
    }

    @Override
    public double after() {
        return byEnd.after();
    }

    @Override
    public OptionalLong rank() {
        return OptionalLong.of(period);
    }

    @Override
    public OptionalLong of() {
        return byEnd.of();
    }

    @Override
    public double simulate(Law law, RandomGenerator random) {
        double total = 0;
        for (int i = 0; i < byEnd.cohorts().size(); i++) {
            CountTarget.Cohort cohort = byEnd.cohorts().get(i);
            Law own = law.inGroup(cohort.group());
            double logChance =
                    own.logProbability(byStart.cohorts().get(i).to(), cohort.to()) - own.logSurvival(cohort.from());
            total += (double) new Binomial(cohort.units(), Math.exp(logChance)).draw(random);
        }
        return total;
    }

    @Override
    public String toString() {
        return label();
    }

    @Override
    public double tailPower() {
        return Double.POSITIVE_INFINITY;
    }
}
