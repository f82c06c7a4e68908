package io.lifetest.api.catalog;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies a generator as its spec says. */
final class GeneratedModels {
    private GeneratedModels() {}

    /** The spec's first arguments stand for the baselines. */
    static Model of(Generator generator, Spec spec, List<Model> models) {
        List<Spec.Argument> nested = spec.arguments().subList(0, models.size());
        if (nested.size() != generator.baselines()) {
            throw new InputException(generator.id() + " is made from " + Text.count(generator.baselines(), "model")
                    + "; write it like " + generator.id() + "("
                    + String.join(", ", Collections.nCopies(generator.baselines(), "weibull")) + ").");
        }
        List<String> optionNames =
                generator.options().stream().map(Option::name).toList();
        Map<Boolean, List<Spec.Argument>> byIsOption = spec.arguments().stream()
                .skip(nested.size())
                .collect(Collectors.partitioningBy(
                        argument -> argument.key().isEmpty() || optionNames.contains(argument.key())));
        Spec own = new Spec(
                spec.name(),
                Stream.concat(nested.stream(), byIsOption.getOrDefault(true, List.of()).stream())
                        .toList());
        List<LifetimeDistribution> baselines =
                models.stream().map(Model::asFamily).toList();
        return Model.of(generator.apply(baselines, Options.bindAfter(nested.size(), own, generator.options())))
                .fix(byIsOption.getOrDefault(false, List.of()));
    }
}
