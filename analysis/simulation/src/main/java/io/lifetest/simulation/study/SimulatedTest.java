package io.lifetest.simulation.study;

import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Target;
import java.util.List;
import java.util.Optional;

/**
 * One simulated test, as every estimator gets it.
 *
 * @param targets one for each of the cell's predictions; absent where this test has no such unit
 */
record SimulatedTest(TestPlan plan, Sample sample, long seed, List<Optional<Target>> targets) {}
