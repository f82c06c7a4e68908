package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.data.ReadingOptions;
import io.lifetest.structures.Effects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** How conditions change the law. */
final class EffectOptions {
    private final Inputs inputs;

    @Option(
            names = "--effect",
            paramLabel = "'TARGET ~ TERMS'",
            description =
                    "How conditions change life, hazard or a parameter, such as 'life ~ arrhenius(celsius)'. May repeat.")
    List<String> formulas = new ArrayList<>();

    @Option(
            names = "--use",
            paramLabel = "NAME=VALUE,...",
            description = "The use conditions, which the parameters and quantities then describe.")
    List<String> use = new ArrayList<>();

    @Option(
            names = "--stress",
            paramLabel = "FILE",
            description = "A step-stress schedule, with the columns from, to or duration, and one for each condition.")
    Optional<Path> stress = Optional.empty();

    EffectOptions(Inputs inputs) {
        this.inputs = inputs;
    }

    Effects effects(Catalog catalog) {
        return effects(catalog, ReadingOptions.defaults());
    }

    /** Takes how to read the schedule. */
    Effects effects(Catalog catalog, ReadingOptions reading) {
        Effects plain = Effects.of(formulas, catalog);
        Effects effects = use.isEmpty() ? plain : plain.atUse(String.join(", ", use));
        return stress.map(file -> effects.underStress(
                        inputs.open(file).readSchedule(reading.withConditions(List.of(), effects.columns()))))
                .orElse(effects);
    }
}
