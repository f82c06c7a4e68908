package io.lifetest.censoring;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import io.lifetest.support.plan.RuledPlan;
import java.util.List;

/** Ng, Kundu and Chan's adaptive progressive Type-II censoring. */
public final class Adaptive extends NamedScheme {
    public Adaptive() {
        super(
                "adaptive-2",
                "Progressive Type-II that, once past T, withdraws none until the last failure",
                REMOVALS,
                TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new Plan(ProgressiveTwo.plan(options), options.get(TIME));
    }

    private static final class Plan extends RuledPlan implements ExpectedFailures {
        private final FailureCensoredPlan intended;
        private final double[] atRisk;
        private final double time;

        Plan(FailureCensoredPlan intended, double time) {
            super(intended.spec(), intended.units(), List.of());
            this.intended = intended;
            this.atRisk = intended.atRisk();
            this.time = time;
        }

        @Override
        protected double atFailure(int failure, double at) {
            return failure == atRisk.length ? ALL : at <= time ? intended.atFailure(failure, at) : 0;
        }

        /** After T the test is a plain Type-II one, whose size depends on how many failures came before. */
        @Override
        public Sample expectedFailures(Law law) {
            Sample.Builder expected = Sample.builder();
            DeathChain chain = new DeathChain(atRisk.length, state -> atRisk[state]);
            chain.addFailuresUntil(-law.logSurvival(time), law, expected);
            for (int before = 0; before < atRisk.length; before++) {
                int passed = before;
                chain.only(passed)
                        .endingAt(atRisk.length, state -> atRisk[passed] - (state - passed))
                        .addFailuresUntil(Double.POSITIVE_INFINITY, law, expected);
            }
            return expected.build();
        }
    }
}
