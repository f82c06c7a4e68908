package io.lifetest.api.model;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A service that derives the batch abilities which a family lacks from its {@link
 * LifetimeDistribution#cumulativeHazardFormula formula}. It is asked for every sample, so it should remember its work.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface FormulaCompiler {
    Optional<BatchLikelihood> likelihood(LifetimeDistribution family);

    Optional<BatchCumulativeHazard> cumulativeHazard(LifetimeDistribution family);
}
