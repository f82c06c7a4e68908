package io.lifetest.api.predict;

import io.lifetest.api.Text;
import io.lifetest.api.data.Legend;
import io.lifetest.api.model.Law;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** The number of failures among surviving units, each watched from its present age to a later one. */
@API(status = API.Status.STABLE)
public final class CountTarget implements Target {
    private final List<Cohort> cohorts;
    private final Legend legend;

    /** Units that have reached one age and are watched until another. */
    public record Cohort(double from, double to, long units, int group) {
        /** Takes units that are in no group. */
        public Cohort(double from, double to, long units) {
            this(from, to, units, 0);
        }
    }

    public CountTarget(List<Cohort> cohorts) {
        this(cohorts, Legend.NONE);
    }

    private CountTarget(List<Cohort> cohorts, Legend legend) {
        this.cohorts = List.copyOf(cohorts);
        this.legend = legend;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    @Override
    public Legend legend() {
        return legend;
    }

    @Override
    public CountTarget withLegend(Legend meanings) {
        return new CountTarget(cohorts, meanings);
    }

    @Override
    public String label() {
        return "Failures among " + Text.count((double) of().orElse(0), "surviving unit");
    }

    @Override
    public String kind() {
        return "count";
    }

    @Override
    public boolean isCount() {
        return true;
    }

    @Override
    public double after() {
        return cohorts.stream().mapToDouble(Cohort::from).min().orElse(0);
    }

    @Override
    public OptionalLong rank() {
        return OptionalLong.empty();
    }

    @Override
    public OptionalLong of() {
        return OptionalLong.of(cohorts.stream().mapToLong(Cohort::units).sum());
    }

    @Override
    public double simulate(Law law, RandomGenerator random) {
        double total = 0;
        for (Cohort cohort : cohorts) {
            Law own = law.inGroup(cohort.group());
            double hazard = own.logSurvival(cohort.from()) - own.logSurvival(cohort.to());
            long left = cohort.units();
            while (left > 0 && (hazard -= random.nextExponential() / (double) left) > 0) {
                left--;
            }
            total += (double) (cohort.units() - left);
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
