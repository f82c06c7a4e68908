package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.InputException;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.distributions.assembly.formula.syntax.Functions;
import java.util.List;
import java.util.Optional;

/**
 * A generator as formulas, from which its families get exact derivatives. They are in x and the generator's own
 * parameters, and call the {@link Functions#LITERAL} functions.
 *
 * @param time the time at which the baseline is read
 * @param cumulativeHazard the new one, from the baseline's H
 * @param logHazardRatio the logarithm of its derivative by H; it may use the new one as G
 */
public record Recipe(String time, String cumulativeHazard, String logHazardRatio) {
    /** Returns a recipe that leaves the time as it is. */
    public static Recipe of(String cumulativeHazard, String logHazardRatio) {
        return new Recipe("x", cumulativeHazard, logHazardRatio);
    }

    /**
     * Returns kernels for the family that this makes from a baseline, if that gives a formula that can be read.
     *
     * @param own the names that the recipe has for the family's first parameters; the baseline's follow them
     */
    public Optional<BatchLikelihood> kernels(
            LifetimeDistribution family, List<String> own, LifetimeDistribution baseline) {
        return baseline.cumulativeHazardFormula().flatMap(text -> {
            try {
                return Optional.of(new RecipeLikelihood(this, family, own, baseline, text));
            } catch (InputException unreadable) {
                return Optional.empty();
            }
        });
    }
}
