package io.lifetest.api.model;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Sample;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** A family of independent causes of failure, each with a family of its own. Its functions all follow from theirs. */
@API(status = API.Status.EXPERIMENTAL)
public interface CompetingCauses extends LifetimeDistribution, UnderConditions {
    /**
     * A term of the log-likelihood that shares no free parameter with any other, and so can be maximised alone.
     *
     * @param places those of its model's parameters in the whole model
     * @param sample the rows as that model sees them; with no failure, the term is greatest when its causes never strike
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Factor(CauseSet causes, Model model, int[] places, Sample sample) {}

    /** Returns the families of causes 1, 2 and so on. */
    List<Component> components();

    /** Returns the terms into which a sample's likelihood falls under a model of this family; none if it stays whole. */
    List<Factor> factors(Model model, Sample sample);

    /** Returns a model of this family in which some causes never strike. Parameters that only they have are fixed, and mean nothing. */
    Model without(Model model, CauseSet causes);

    @Override
    default List<Law> causes(double[] p) {
        List<Law> laws = new ArrayList<>();
        for (Component cause : components()) {
            laws.add(new Law(cause.family(), cause.pick(p)));
        }
        return Collections.unmodifiableList(laws);
    }

    @Override
    default List<Law> groups(double[] p) {
        return CauseSum.of(this, p).groups(p);
    }

    /** The causes' own laws show every parameter. */
    @Override
    default List<Law> representatives(double[] p) {
        return List.of();
    }

    @Override
    default Law at(double[] p, List<Spec.Argument> conditions) {
        return CauseSum.of(this, p).at(p, conditions);
    }

    @Override
    default Support support(double[] p) {
        return CauseSum.of(this, p).support(p);
    }

    @Override
    default double logDensity(double x, double[] p) {
        return CauseSum.of(this, p).logDensity(x, p);
    }

    @Override
    default double logSurvival(double x, double[] p) {
        return CauseSum.of(this, p).logSurvival(x, p);
    }
}
