package io.lifetest.assessment;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Fit;
import io.lifetest.structures.EffectModel;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** One fitted model in a comparison. Its criteria count the free parameters, thresholds included, and all the units. */
@API(status = API.Status.STABLE)
public final class Candidate {
    private final Fit fit;
    private final GoodnessOfFit goodness;

    Candidate(Fit fit, GoodnessOfFit goodness) {
        this.fit = fit;
        this.goodness = goodness;
    }

    public Fit fit() {
        return fit;
    }

    public GoodnessOfFit goodnessOfFit() {
        return goodness;
    }

    public int freeParameters() {
        return fit.request().model().freeIndices().length;
    }

    public double aic() {
        return deviance() + 2 * freeParameters();
    }

    /** Returns the AIC corrected for a small sample, which needs two more units than parameters. */
    public OptionalDouble aicc() {
        double k = freeParameters();
        double spare = fit.request().sample().units() - k - 1;
        return spare > 0 ? OptionalDouble.of(aic() + 2 * k * (k + 1) / spare) : OptionalDouble.empty();
    }

    public double bic() {
        return deviance() + freeParameters() * Math.log(fit.request().sample().units());
    }

    /** Returns Hannan and Quinn's criterion, whose penalty is positive from three units on. */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble hqic() {
        double penalty = Math.log(Math.log(fit.request().sample().units()));
        return penalty > 0 ? OptionalDouble.of(deviance() + 2 * freeParameters() * penalty) : OptionalDouble.empty();
    }

    /** Returns Bozdogan's consistent AIC, which is not {@link #aicc}, though some papers call that CAIC. */
    @API(status = API.Status.EXPERIMENTAL)
    public double caic() {
        return bic() + freeParameters();
    }

    @Override
    public String toString() {
        return EffectModel.nameOf(fit.request().model()) + ": AIC " + Text.number(aic(), 6);
    }

    private double deviance() {
        return -2 * fit.logLikelihood().orElseThrow();
    }
}
