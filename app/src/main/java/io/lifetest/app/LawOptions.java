package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** A family with a value for every parameter. */
final class LawOptions {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = "The family; see 'lifetest list'.")
    String model = "";

    @Option(names = "--params", paramLabel = "NAME=VALUE,...", description = "Its parameter values.")
    List<String> values = new ArrayList<>();

    /** A list among the values gives a law for each of its numbers. */
    List<Law> laws(Catalog catalog, Causes causes) {
        Model family = catalog.model(model);
        List<Spec.Argument> given = arguments(values);
        Conditions choices = given.stream().anyMatch(each -> each.value() instanceof Value.Series)
                ? Conditions.parse(List.of(String.join(", ", values)))
                : Conditions.NONE;
        return IntStream.rangeClosed(1, choices.size())
                .mapToObj(choice -> causes.model(
                                family,
                                Effects.NONE,
                                Conditions.NONE,
                                choices.columns().isEmpty() ? given : choices.setting(choice))
                        .law())
                .toList();
    }

    static Model fix(Model model, List<String> assignments) {
        return model.fix(arguments(assignments));
    }

    static List<Spec.Argument> arguments(List<String> assignments) {
        return assignments.stream()
                .flatMap(text -> Spec.parseArguments(text).stream())
                .toList();
    }
}
