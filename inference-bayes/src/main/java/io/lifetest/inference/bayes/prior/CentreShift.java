package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Regression;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;

/**
 * A regression's shift at the centre of its data, which is linear in the coefficients but for a term's fixed factor. Each array
 * has a slope for each of the model's parameters.
 *
 * @param fixed the shift when every coefficient is 0
 * @param own the slopes of each baseline parameter's unconstrained value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CentreShift(Regression.Shift fixed, double[] life, double[] hazard, double[][] own) {
    /** The centre can lie thousands of a term's spreads from use, where a whole step would overflow. */
    private static final double STEP = 1e-4;

    static CentreShift of(Model model, Regression regression) {
        int size = model.parameters().size();
        double[] base = Probe.law(Model.of(regression.baseline()), 0).values();
        Regression.Shift fixed = regression.atCentre(Arrays.copyOf(base, size));
        CentreShift slopes =
                new CentreShift(fixed, new double[size], new double[size], Vectors.zeros(base.length, size));
        for (int j = base.length; j < size; j++) {
            double[] values = Arrays.copyOf(base, size);
            values[j] = STEP * model.parameters().get(j).unit();
            Regression.Shift shift = regression.atCentre(values);
            slopes.life[j] = (shift.logLife() - fixed.logLife()) / values[j];
            slopes.hazard[j] = (shift.logHazard() - fixed.logHazard()) / values[j];
            for (int i = 0; i < base.length; i++) {
                Domain domain = model.parameters().get(i).domain();
                slopes.own[i][j] = (domain.toUnconstrained(shift.values()[i])
                                - domain.toUnconstrained(fixed.values()[i]))
                        / values[j];
            }
        }
        return slopes;
    }

    double logLife(double[] values) {
        return fixed.logLife() + Vectors.dot(life, values);
    }

    double logHazard(double[] values) {
        return fixed.logHazard() + Vectors.dot(hazard, values);
    }

    boolean changesLife() {
        return fixed.logLife() != 0 || Vectors.largest(life) > 0;
    }

    boolean changesHazard() {
        return fixed.logHazard() != 0 || Vectors.largest(hazard) > 0;
    }
}
