package io.lifetest.simulation.planning;

import io.lifetest.api.data.Conditions;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A test of whole units at some levels, with how it scores.
 *
 * @param precisions those of the quantities
 */
public record LevelPlan(String name, List<Level> levels, double criterion, List<Goal.Precision> precisions) {
    /** One level, with the spec of its plan and the failures that it expects. */
    public record Level(List<Spec.Argument> conditions, int units, String scheme, double failures) {}

    public int units() {
        return levels.stream().mapToInt(Level::units).sum();
    }

    public Conditions conditions() {
        return Conditions.of(levels.stream().map(Level::conditions).toList());
    }

    public String scheme() {
        return levels.size() == 1
                ? levels.get(0).scheme()
                : levels.stream().map(Level::scheme).collect(Collectors.joining(", ", GroupPlans.ID + "(", ")"));
    }

    /** Returns the levels as {@link Conditions#parse} reads them: in one text, unless a word makes that impossible. */
    public List<String> settings() {
        Conditions table = conditions();
        boolean hasWords = levels.stream()
                .flatMap(level -> level.conditions().stream())
                .anyMatch(each -> !(each.value() instanceof Value.Scalar));
        if (hasWords || levels.size() == 1) {
            return IntStream.rangeClosed(1, table.size())
                    .mapToObj(table::describe)
                    .toList();
        }
        return List.of(IntStream.range(0, table.columns().size())
                .mapToObj(column -> new Spec.Argument(
                                table.columns().get(column),
                                new Value.Series(IntStream.rangeClosed(1, table.size())
                                        .mapToObj(group -> table.number(column, group))
                                        .toList()))
                        .toString())
                .collect(Collectors.joining(", ")));
    }
}
