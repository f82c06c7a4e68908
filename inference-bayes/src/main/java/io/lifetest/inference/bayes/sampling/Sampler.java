package io.lifetest.inference.bayes.sampling;

import java.util.Optional;

/** A tuned source of draws from one posterior. It is used by one thread. */
public interface Sampler {
    /** Returns this many draws, or the next number that divides evenly among its chains or streams. */
    SamplerRun draw(int count);

    /** Returns a first run, sized for Monte Carlo errors of this many posterior standard deviations. */
    SamplerRun aimAt(double precision);

    /** Returns a run whose errors should be smaller than the last one's by a factor, unless the budget is spent. */
    Optional<SamplerRun> improve(double factor);
}
