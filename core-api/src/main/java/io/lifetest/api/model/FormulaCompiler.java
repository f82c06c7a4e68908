package io.lifetest.api.model;

import java.util.List;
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

    /** Takes a family of positive times, and the places of the parameters that vary from row to row. */
    default Optional<RowHazards> rowHazards(LifetimeDistribution family, List<Integer> varying) {
        return Optional.empty();
    }

    /** Returns the one that is installed, if there is one. */
    static Optional<FormulaCompiler> installed() {
        return KernelBlocks.COMPILER;
    }
}
