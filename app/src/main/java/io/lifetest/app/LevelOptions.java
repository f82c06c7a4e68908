package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Model;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The effects in a test that is yet to be run, and the levels at which it will be. */
final class LevelOptions {
    @Mixin
    EffectOptions effects = new EffectOptions();

    @Option(
            names = "--levels",
            paramLabel = "NAME=VALUES,...",
            description =
                    "The conditions to test at, such as 'celsius=[150, 190, 220]' or 'supplier=north'. May repeat.")
    List<String> levels = new ArrayList<>();

    Model model(Catalog catalog, Model baseline, List<String> fixed) {
        return effects.effects(catalog).model(baseline, Conditions.parse(levels), LawOptions.arguments(fixed));
    }
}
