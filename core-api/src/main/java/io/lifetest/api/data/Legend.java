package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What the numbers of groups and of causes stand for. Rows that were read or simulated have one, and so has a model of effects or
 * causes, so that neither takes the other's numbers for its own. Numbers that have no legend are taken as the model's.
 *
 * @param groups the conditions of groups 1, 2 and so on
 * @param causes the names of causes 1, 2 and so on
 */
@API(status = API.Status.EXPERIMENTAL)
public record Legend(Optional<Conditions> groups, List<String> causes) {
    public static final Legend NONE = new Legend(Optional.empty(), List.of());

    public Legend {
        causes = List.copyOf(causes);
    }

    public Legend withoutGroups() {
        return groups.isEmpty() ? this : new Legend(Optional.empty(), causes);
    }

    public Legend withoutCauses() {
        return causes.isEmpty() ? this : new Legend(groups, List.of());
    }

    /**
     * Checks that each of these numbers means the same to a model, which may have further groups and causes after them.
     *
     * @throws InputException if one does not
     */
    public void requireSameIn(Legend model) {
        groups.flatMap(own -> model.groups.flatMap(own::firstUnlike)).ifPresent(group -> {
            throw new InputException("Group " + group + " is " + describe(group) + " in the data, but "
                    + model.describe(group)
                    + " in the model, which was built for other levels; build it from these data's own conditions.");
        });
        if (!model.causes.isEmpty() && !model.startsWithCauses(causes)) {
            throw new InputException("The data number the causes " + causes + ", but the model numbers " + model.causes
                    + "; build it from these data's own causes.");
        }
    }

    /** Returns the legend of these rows together with another's, which must number alike whatever both explain. */
    Legend joinedWith(Legend other) {
        Legend moreGroups = groupCount() >= other.groupCount() ? this : other;
        Legend moreCauses = causes.size() >= other.causes.size() ? this : other;
        Legend joined = new Legend(moreGroups.groups, moreCauses.causes);
        if (!(joined.includes(this) && joined.includes(other))) {
            throw new InputException("These rows come from samples that number their groups or causes differently;"
                    + " put them in one table, and read that.");
        }
        return joined;
    }

    private boolean includes(Legend part) {
        return startsWithCauses(part.causes)
                && part.groups.flatMap(own -> groups.flatMap(own::firstUnlike)).isEmpty();
    }

    private boolean startsWithCauses(List<String> first) {
        return causes.size() >= first.size() && causes.subList(0, first.size()).equals(first);
    }

    private int groupCount() {
        return groups.map(Conditions::size).orElse(0);
    }

    private String describe(int group) {
        return group <= groupCount() ? Text.quote(groups.orElseThrow().describe(group)) : "missing";
    }
}
