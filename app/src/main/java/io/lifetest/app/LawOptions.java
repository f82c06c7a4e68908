package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A family with a value for every parameter. */
final class LawOptions {
    @Option(names = "--model", required = true, paramLabel = "SPEC", description = "The family; see 'lifetest list'.")
    String model = "";

    @Option(names = "--params", paramLabel = "NAME=VALUE,...", description = "Its parameter values.")
    List<String> values = new ArrayList<>();

    Law law(Catalog catalog, Causes causes) {
        return causes.model(catalog.model(model), Effects.NONE, Conditions.NONE, arguments(values))
                .law();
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
