package io.lifetest.support.likelihood;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.SearchSpace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A sample's log-likelihood under a model. No other class of the estimators calls {@link LogLikelihood}. */
public final class LikelihoodObjective extends SampleObjective {
    private final LogLikelihood sum;
    private @Nullable CauseFactors factors;

    public LikelihoodObjective(Model model, Sample sample) {
        super(model, sample);
        this.sum = LogLikelihood.of(model, sample);
    }

    private LikelihoodObjective(Model model, Sample sample, SearchSpace space) {
        super(model, sample, space);
        this.sum = LogLikelihood.of(model, sample);
    }

    /** Returns the likelihood of other rows over the same coordinates. */
    LikelihoodObjective over(Sample other) {
        return new LikelihoodObjective(model(), other, space());
    }

    /** Returns the complete data's likelihood as expected under a law, by a quadrature with this spacing. */
    public LikelihoodObjective completed(Law law, double spacing) {
        return over(new Imputation(spacing).complete(sample(), law));
    }

    @Override
    public double valueAt(double[] values) {
        return sum.value(values);
    }

    @Override
    public Optional<Expansion> exactlyAt(double[] values, Order order) {
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(order == Order.HESSIAN ? values.length : 0);
        OptionalDouble value =
                order == Order.HESSIAN ? sum.derivatives(values, gradient, hessian) : sum.gradient(values, gradient);
        return value.isPresent()
                ? Optional.of(new Expansion(value.getAsDouble(), gradient, hessian))
                : Optional.empty();
    }

    @Override
    public Hints hints() {
        return new LikelihoodHints(this);
    }

    /** Returns the likelihood of the model in which some factors' causes never strike, and their failures are withdrawals. */
    public LikelihoodObjective without(List<Hints.Factor> aside) {
        return factors().without(aside);
    }

    /** Returns the factors on which a quantity depends. */
    public List<Hints.Factor> factorsOf(Quantity quantity, Law law) {
        return factors().sharing(quantity.causesIn(law));
    }

    synchronized CauseFactors factors() {
        if (factors == null) {
            factors = new CauseFactors(model(), sample());
        }
        return factors;
    }
}
