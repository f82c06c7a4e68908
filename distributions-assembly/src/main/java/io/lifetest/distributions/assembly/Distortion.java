package io.lifetest.distributions.assembly;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A generator whose cdf G is a function of the baseline's cdf F alone. In its methods, {@code p} starts with its own
 * parameters' values.
 */
abstract class Distortion extends NamedGenerator {
    private final List<Parameter> own;

    Distortion(String id, String summary, Parameter... own) {
        super(id, summary);
        this.own = List.of(own);
    }

    abstract Tails distort(Tails baseline, double[] p);

    /** Inverts {@link #distort}, if that can be done in closed form. */
    abstract Optional<Tails> restore(Tails distorted, double[] p);

    /** Returns the k for which G is proportional to Fᵏ in the lower tail. */
    double cdfPower(double[] p) {
        return 1;
    }

    /** Returns the logarithm of the hazard over the baseline's and over Fᵏ⁻¹. */
    abstract double logHazardRatio(Tails baseline, double[] p);

    /** Returns the same transform as formulas, which are faster and have exact derivatives. */
    abstract SymbolicLaw distort(SymbolicLaw baseline, List<Node> p);

    /** Starts where the family is the baseline or like it, and then to either side. */
    List<double[]> ownStarts(Sample sample) {
        List<double[]> starts = new ArrayList<>();
        for (double z : new double[] {0, 1.5, -1.5}) {
            double[] start = new double[own.size()];
            Arrays.setAll(start, i -> own.get(i).domain().fromUnconstrained(z));
            starts.add(start);
        }
        return starts;
    }

    /** Returns the data to which the baseline is first fitted. */
    Sample baselineData(Sample sample) {
        return sample;
    }

    @Override
    final LifetimeDistribution make(AssembledFamily.Parts parts) {
        return new Distorted(parts);
    }

    private final class Distorted extends AssembledFamily {
        Distorted(Parts parts) {
            super(parts, own);
        }

        @Override
        SymbolicLaw symbolic(List<Node> p, List<SymbolicLaw> baselines) {
            return distort(baselines.get(0), p).guardedBy(baselines.get(0).guard());
        }

        @Override
        public Support support(double[] p) {
            return baseline(0).support(valuesOf(0, p));
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return distort(baselineAt(x, p), p).logSurvival();
        }

        @Override
        public double logCdf(double x, double[] p) {
            return distort(baselineAt(x, p), p).logCdf();
        }

        @Override
        public double logHazard(double x, double[] p) {
            return logHazard(x, baselineAt(x, p), p);
        }

        @Override
        public double logDensity(double x, double[] p) {
            Tails tails = baselineAt(x, p);
            return logHazard(x, tails, p) + distort(tails, p).logSurvival();
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            // A baseline hazard that has underflowed no longer says where the time is.
            return restore(Tails.ofLogSurvival(-h), p)
                    .map(tails -> -tails.logSurvival())
                    .filter(hazard -> hazard > Double.MIN_NORMAL)
                    .map(hazard -> Double.isInfinite(hazard)
                            ? support(p).upper()
                            : baseline(0).timeAtCumulativeHazard(hazard, valuesOf(0, p)))
                    .orElseGet(() -> super.timeAtCumulativeHazard(h, p));
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            List<double[]> starts = new ArrayList<>();
            startOf(0, baselineData(sample))
                    .ifPresent(start -> ownStarts(sample).forEach(first -> starts.add(join(first, start))));
            return starts;
        }

        /** Far in the lower tail the baseline's log hazard and log cdf are huge and would cancel. */
        private double logHazard(double x, Tails tails, double[] p) {
            double logCdf = tails.logCdf();
            double ratio = logHazardRatio(tails, p);
            double sum = ratio
                    + (logCdf < Tails.NEGLIGIBLE && x > support(p).lower()
                            ? baseline(0).logReversedHazard(x, valuesOf(0, p)) + cdfPower(p) * logCdf
                            : baseline(0).logHazard(x, valuesOf(0, p))
                                    + (cdfPower(p) == 1 ? 0 : (cdfPower(p) - 1) * logCdf));
            // Under a huge power the two terms cancel to rounding error, which a maximiser would climb.
            return Math.abs(ratio) > 1e8 * Math.max(1, Math.abs(sum)) ? Double.NaN : sum;
        }

        private Tails baselineAt(double x, double[] p) {
            return Tails.of(baseline(0), x, valuesOf(0, p));
        }
    }
}
