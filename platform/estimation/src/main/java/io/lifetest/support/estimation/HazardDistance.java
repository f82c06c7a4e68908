package io.lifetest.support.estimation;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.FamilyHazards;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.likelihood.SampleObjective;
import java.util.List;
import java.util.Optional;

/** Minus a sum of {@link HazardTerms}. For plain data a family's batch of cumulative hazards gives it, with exact derivatives. */
final class HazardDistance extends SampleObjective {
    private static final Scratch HAZARDS = new Scratch();

    /** A smaller cumulative hazard that is a difference of larger terms has too few digits for its logarithm. */
    private static final double LEAST_DIFFERENCE = 1e-6;

    private final List<HazardTerms> levels;
    private final List<double[]> times;
    private final Optional<Hazards.Columns> batch;
    private final double leastHazard;

    HazardDistance(Model model, Sample sample, List<HazardTerms> levels) {
        super(model, sample);
        this.levels = levels;
        times = levels.stream().map(HazardTerms::times).toList();
        Optional<Hazards> hazards = levels.size() == 1 && levels.get(0).group() == 0 && times.get(0).length > 0
                ? FamilyHazards.exact(model.family())
                : Optional.empty();
        batch = hazards.map(family -> family.at(times.get(0), false));
        leastHazard = hazards.filter(Hazards::keepsDigitsNearZero).isPresent() ? 0 : LEAST_DIFFERENCE;
    }

    @Override
    public double valueAt(double[] values) {
        return model().lawAt(values).map(this::total).orElse(Double.NaN);
    }

    @Override
    public Optional<Expansion> exactlyAt(double[] values, Order order) {
        if (model().lawAt(values).filter(this::isBatched).isEmpty()) {
            return Optional.empty();
        }
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        double[][] columns = HAZARDS.columns(Hazards.columns(values.length, 2), times.get(0).length);
        batch.orElseThrow().fill(values, 2, columns);
        double sum = 0;
        for (int place = 0; place < times.get(0).length; place++) {
            HazardTerms.Term term = levels.get(0).at(place, ifSound(columns[0][place]));
            sum -= term.value();
            for (int i = 0, column = 1 + values.length; i < values.length; i++) {
                double slope = columns[1 + i][place];
                gradient[i] -= term.slope() * slope;
                for (int j = 0; j <= i; j++) {
                    double otherSlope = columns[1 + j][place];
                    hessian[i][j] -= term.slope() * columns[column++][place] + term.bend() * slope * otherSlope;
                    hessian[j][i] = hessian[i][j];
                }
            }
        }
        return Optional.of(new Expansion(sum, gradient, hessian)).filter(Expansion::isFinite);
    }

    private double total(Law whole) {
        boolean isBatched = isBatched(whole);
        double[] hazards = HAZARDS.columns(1, isBatched ? times.get(0).length : 0)[0];
        if (isBatched) {
            batch.orElseThrow().fill(whole.values(), 0, new double[][] {hazards});
        }
        double sum = 0;
        for (int level = 0; level < levels.size(); level++) {
            Law law = whole.inGroup(levels.get(level).group());
            double[] own = times.get(level);
            for (int place = 0; place < own.length && !Double.isNaN(sum); place++) {
                double hazard = isBatched ? ifSound(hazards[place]) : Double.NaN;
                sum -= levels.get(level)
                        .at(place, Double.isNaN(hazard) ? -law.logSurvival(own[place]) : hazard)
                        .value();
            }
        }
        return sum;
    }

    private boolean isBatched(Law law) {
        return batch.isPresent()
                && times.get(0)[0] > law.support().lower()
                && times.get(0)[times.get(0).length - 1] < law.support().upper();
    }

    private double ifSound(double hazard) {
        return hazard >= leastHazard && Double.isFinite(hazard) ? hazard : Double.NaN;
    }
}
