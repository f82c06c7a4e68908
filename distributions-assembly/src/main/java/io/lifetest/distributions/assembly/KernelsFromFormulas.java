package io.lifetest.distributions.assembly;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.FormulaCompiler;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.RowHazards;
import io.lifetest.distributions.assembly.formula.likelihood.Lazy;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicHazards;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicLikelihood;
import io.lifetest.distributions.assembly.formula.likelihood.SymbolicRowHazards;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Gives exact derivatives to every assembly, and to any family that states its cumulative hazard as a formula. */
public final class KernelsFromFormulas implements FormulaCompiler {
    /** The kernels hold no reference to their family, so they go when it does. */
    private static final Map<LifetimeDistribution, Optional<Kernels>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private record Kernels(
            Lazy<BatchLikelihood> likelihood,
            Lazy<BatchCumulativeHazard> cumulativeHazard,
            Function<List<Integer>, RowHazards> rowHazards) {}

    @Override
    public Optional<BatchLikelihood> likelihood(LifetimeDistribution family) {
        return likelihoodOf(family);
    }

    @Override
    public Optional<BatchCumulativeHazard> cumulativeHazard(LifetimeDistribution family) {
        return kernels(family).map(kernels -> kernels.cumulativeHazard().get());
    }

    @Override
    public Optional<RowHazards> rowHazards(LifetimeDistribution family, List<Integer> varying) {
        return kernels(family).map(kernels -> kernels.rowHazards().apply(List.copyOf(varying)));
    }

    static Optional<BatchLikelihood> likelihoodOf(LifetimeDistribution family) {
        return kernels(family).map(kernels -> kernels.likelihood().get());
    }

    private static Optional<Kernels> kernels(LifetimeDistribution family) {
        return KNOWN.computeIfAbsent(family, KernelsFromFormulas::derive);
    }

    private static Optional<Kernels> derive(LifetimeDistribution family) {
        Algebra algebra = new Algebra();
        List<Parameter> parameters = List.copyOf(family.parameters());
        Optional<SymbolicLaw> formulas = BaselineFormulas.of(family, algebra, algebra.parameters(parameters));
        boolean hasMovingEnd = formulas.isPresent()
                && Model.of(family).movingSupport().stream()
                        .anyMatch(parameter -> !parameter.isThreshold() || parameter.isUpperThreshold());
        Map<List<Integer>, RowHazards> byVarying = new ConcurrentHashMap<>();
        return formulas.map(law -> new Kernels(
                new Lazy<>(algebra, () -> SymbolicLikelihood.of(law, parameters, hasMovingEnd)),
                new Lazy<>(algebra, () -> new SymbolicHazards(law, parameters)),
                varying ->
                        byVarying.computeIfAbsent(varying, places -> new SymbolicRowHazards(law, parameters, places))));
    }
}
