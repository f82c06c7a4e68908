package io.lifetest.api.model;

import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Sample;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An optional ability of a {@link LifetimeDistribution}, whose parameters then give more than one law: one for each group
 * of units, or for each cause of failure. The family's own functions are those of a unit in no group, from all causes
 * together, so quantities refer to that unit.
 *
 * <p>The likelihood, the simulation of a test and its information follow from these laws. A threshold must be the same in all
 * the groups, and one that belongs to some causes must {@link Parameter#ofCauses say so}.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Structure {
    /** Returns the laws of groups 1, 2 and so on, as many for all values. They may have causes, all the same ones. The list may be lazy. */
    default List<Law> groups(double[] p) {
        return List.of();
    }

    /** Returns a few of the groups' laws, which between them show every parameter. By default it is all of them. */
    default List<Law> representatives(double[] p) {
        return groups(p);
    }

    /** Returns the laws of independent causes 1, 2 and so on, whose hazards add up to the family's. */
    default List<Law> causes(double[] p) {
        return List.of();
    }

    /** Returns the causes' names. Without any, they go by their numbers. */
    default List<String> causeNames() {
        return List.of();
    }

    /** Returns what its numbers stand for, so that rows which are numbered otherwise are refused. By default only causes are named. */
    default Legend legend() {
        return new Legend(Optional.empty(), causeNames());
    }

    /** Returns how often a test would fail to find a cause. */
    default Masking masking() {
        return Masking.NONE;
    }

    /**
     * Returns a sample's whole log-likelihood with exact derivatives. Without it, rows are summed and differences taken. Tied rows may
     * come merged, and in another order than the data's.
     */
    default Optional<LikelihoodTerms> likelihood(Sample sample) {
        return Optional.empty();
    }
}
