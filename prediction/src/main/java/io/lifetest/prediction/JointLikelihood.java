package io.lifetest.prediction;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.estimation.Likelihood;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The likelihood of the data and of one unseen time, over the free parameters and then the logarithm of its wait. */
final class JointLikelihood implements Objective {
    private final Fit fit;
    private final Model model;
    private final SearchSpace space;
    private final HazardTarget target;
    private final Likelihood likelihood;
    private final double floor;
    private final WaitAxis axis;

    JointLikelihood(Fit fit, HazardTarget target) {
        this.fit = fit;
        this.likelihood = Likelihood.of(fit.request());
        this.model = likelihood.model();
        this.space = likelihood.objective().space();
        this.target = target;
        this.floor =
                Math.max(target.survivedTo(), fit.law().orElseThrow().support().lower());
        this.axis = WaitAxis.of(floor, fit.law().orElseThrow().inGroup(target.group())::quantile);
    }

    /** Returns the time at the highest peak reached from the fit and from the family's starts, or NaN if there is none. */
    double likeliest(double median) {
        double logWait = axis.position(median);
        List<Climb> climbs = Stream.concat(
                        Stream.of(fit.law().orElseThrow().values()),
                        model.family().startingValues(fit.request().sample()).stream())
                .map(values -> Newton.climb(this, point(values, logWait)))
                .toList();
        // A density that falls from the start is highest there, whatever the parameters.
        return climbs.stream()
                .filter(climb -> climb.ending() == Climb.Ending.PEAK || climb.ending() == Climb.Ending.LEVEL)
                .max(Comparator.comparingDouble(Climb::value))
                .or(() -> climbs.stream()
                        .filter(climb -> climb.point()[space.size()] < logWait - 12)
                        .findFirst())
                .map(climb ->
                        climb.point()[space.size()] < logWait - 12 ? floor : axis.time(climb.point()[space.size()]))
                .orElse(Double.NaN);
    }

    @Override
    public double value(double[] point) {
        double[] values = space.values(point);
        double known = likelihood.value(values);
        if (!Double.isFinite(known)) {
            return known;
        }
        Law law = Law.of(model.family(), values).inGroup(target.group());
        double time = axis.time(point[space.size()]);
        return known
                + target.logDensity(law.logSurvival(target.survivedTo()) - law.logSurvival(time))
                + law.logHazard(time);
    }

    private double[] point(double[] values, double logWait) {
        return DoubleStream.concat(Arrays.stream(space.point(values)), DoubleStream.of(logWait))
                .toArray();
    }
}
