package io.lifetest.api.predict;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/** What a user asks to have predicted, such as {@code order(n=30)}. With data it gives {@link Target}s. */
@API(status = API.Status.STABLE)
public final class Question {
    private final Spec spec;
    private final boolean concernsRunningTest;
    private final BiFunction<Sample, Optional<TestPlan>, Posed> poser;

    /** The catalog makes questions from their specs. */
    @API(status = API.Status.INTERNAL)
    public Question(Spec spec, boolean concernsRunningTest, BiFunction<Sample, Optional<TestPlan>, Posed> poser) {
        this.spec = spec;
        this.concernsRunningTest = concernsRunningTest;
        this.poser = poser;
    }

    /** Returns whether the data are those of a test that has not ended, which its plan cannot complete. */
    public boolean concernsRunningTest() {
        return concernsRunningTest;
    }

    /**
     * Puts the question to some data.
     *
     * @param sample complete with its withdrawn units, or for a running test as recorded
     * @throws InputException if the data hold nothing of the kind to predict
     */
    public Posed pose(Sample sample, Optional<TestPlan> plan) {
        return poser.apply(sample, plan);
    }

    @Override
    public String toString() {
        return spec.toString();
    }

    /**
     * A question put to data.
     *
     * @param sample the data to fit
     * @param abridged whether there were too many targets to list them all
     */
    public record Posed(Sample sample, List<Target> targets, boolean abridged) {
        public Posed {
            Legend groups = sample.legend().withoutCauses();
            targets = targets.stream().map(target -> target.withLegend(groups)).toList();
        }
    }
}
