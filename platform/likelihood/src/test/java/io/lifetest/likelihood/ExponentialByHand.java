package io.lifetest.likelihood;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** The exponential family, with no formula and with hazards of its own. */
final class ExponentialByHand implements LifetimeDistribution, Hazards {
    public static Law law(double rate) {
        return Law.of(new ExponentialByHand(), rate);
    }

    @Override
    public String id() {
        return "constant";
    }

    @Override
    public String summary() {
        return "Constant hazard";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("rate"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return Math.log(p[0]) - p[0] * x;
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -p[0] * x;
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return h / p[0];
    }

    @Override
    public Columns at(double[] times, boolean withLogHazard) {
        return (p, order, out) -> {
            for (int row = 0; row < times.length; row++) {
                for (int column = 0; column <= order; column++) {
                    out[column][row] = p[0] * times[row];
                    if (withLogHazard) {
                        out[order + 1 + column][row] = column == 0 ? Math.log(p[0]) : column == 1 ? 1 : 0;
                    }
                }
            }
        };
    }
}
