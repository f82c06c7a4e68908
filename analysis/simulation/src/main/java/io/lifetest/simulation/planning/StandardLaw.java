package io.lifetest.simulation.planning;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The one law that stands for a model whose free parameters only shift and stretch the logarithm of the time. */
public final class StandardLaw {
    private static final int TRIALS = 3;
    private static final double TOLERANCE = 1e-8;

    private StandardLaw() {}

    /** Has each free parameter at 0 on its unconstrained scale. There is none for any other model. */
    public static Optional<Law> of(Model model) {
        double[] values = model.fixedValues();
        for (int i : model.freeIndices()) {
            values[i] = model.parameters().get(i).domain().fromUnconstrained(0);
        }
        return Optional.of(Law.of(model.family(), values))
                .filter(law ->
                        model.freeIndices().length > 0 && model.movingSupport().isEmpty())
                .filter(law ->
                        IntStream.range(0, TRIALS).allMatch(trial -> haveOneShape(law, Probe.law(model, trial))));
    }

    private static boolean haveOneShape(Law one, Law other) {
        return DoubleStream.of(0.01, 0.1, 0.9, 0.99)
                .allMatch(share -> Math.abs(standardised(one, share) - standardised(other, share)) < TOLERANCE);
    }

    private static double standardised(Law law, double share) {
        return Math.log(law.quantile(share) / law.quantile(0.5)) / Math.log(law.quantile(0.75) / law.quantile(0.25));
    }
}
