package io.lifetest.inference.mle;

/**
 * The minimum Cramér–von Mises distance. Under censoring it is taken over the Kaplan–Meier masses, since over the law's own it would
 * vanish for any law that outlasts the test.
 */
public final class CramerVonMises extends MinimumDistance {
    public CramerVonMises() {
        super("cramer-von-mises", "The minimum Cramer-von Mises distance", "Cramer-von Mises distance", failures -> {
            double[] masses = failures.masses();
            return squares(failures.midSteps(), i -> masses[i]);
        });
    }
}
