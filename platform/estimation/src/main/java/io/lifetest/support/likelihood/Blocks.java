package io.lifetest.support.likelihood;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Regression;
import io.lifetest.laws.Scaling;
import io.lifetest.laws.Scalings;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Describes the families within a model as plain data. */
final class Blocks {
    /** The centre can lie thousands of a term's spreads from use, where a whole step would overflow. */
    private static final double STEP = 1e-4;

    private Blocks() {}

    static Block of(Component component) {
        Optional<Regression> regression = component.regression();
        return new Block(
                component.places(),
                Scalings.withTime(regression.map(Regression::baseline).orElse(component.family())),
                regression.map(own -> coefficients(component.family().parameters(), own)));
    }

    /** The shift at the centre is linear in the coefficients, but for a term's fixed factor. */
    private static Block.Coefficients coefficients(List<Parameter> parameters, Regression regression) {
        int size = parameters.size();
        double[] base = Probe.law(Model.of(regression.baseline()), 0).values();
        Regression.Shift fixed = regression.atCentre(Arrays.copyOf(base, size));
        Block.Affine life = new Block.Affine(fixed.logLife(), new double[size]);
        Block.Affine hazard = new Block.Affine(fixed.logHazard(), new double[size]);
        double[][] own = Vectors.zeros(base.length, size);
        double[][] correlations = Vectors.square(size);
        int[] targets = new int[size];
        Arrays.fill(targets, -1);
        for (int j = base.length; j < size; j++) {
            double[] values = Arrays.copyOf(base, size);
            values[j] = STEP * parameters.get(j).unit();
            Regression.Shift shift = regression.atCentre(values);
            life.slopes()[j] = (shift.logLife() - fixed.logLife()) / values[j];
            hazard.slopes()[j] = (shift.logHazard() - fixed.logHazard()) / values[j];
            for (int i = base.length - 1; i >= 0; i--) {
                Domain domain = parameters.get(i).domain();
                own[i][j] = (domain.toUnconstrained(shift.values()[i]) - domain.toUnconstrained(fixed.values()[i]))
                        / values[j];
                // A coefficient is named after its target.
                if (parameters.get(j).name().startsWith(parameters.get(i).name() + ".")) {
                    targets[j] = i;
                }
            }
            for (int i = base.length; i < j; i++) {
                correlations[j][i] = regression.termCorrelation(j, i);
                correlations[i][j] = correlations[j][i];
            }
            correlations[j][j] = 1;
        }
        List<Scaling> withHazard = hazard.isZero() ? List.of() : Scalings.withHazard(regression.baseline());
        return new Block.Coefficients(life, hazard, own, withHazard, correlations, targets);
    }
}
