package io.lifetest.commands;

import static io.lifetest.requests.RequestOption.Trait.REQUIRED;
import static io.lifetest.requests.RequestOption.Trait.SUBJECT;

import io.lifetest.api.fit.Setting;
import io.lifetest.plugins.PluginKind;
import io.lifetest.plugins.PluginProject;
import io.lifetest.reports.Report;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a plugin's project, and says what to do next. */
final class NewPluginCommand {
    private static final RequestOption<String> NAME = RequestOption.<String>of(
                    "name", ValueType.TEXT, "NAME", "The plugin's id: lower-case letters, digits and hyphens.")
            .being(SUBJECT, REQUIRED);
    private static final RequestOption<String> KIND = RequestOption.<String>of(
                    "kind", ValueType.TEXT, "KIND", "family, generator, scheme, estimator or predictor.")
            .orElse("family")
            .suggesting(
                    Arrays.stream(PluginKind.values()).map(PluginKind::toString).toArray(String[]::new));
    private static final RequestOption<Path> IN =
            RequestOption.of("in", ValueType.PATH, "DIR", "Where to make the project's folder (default: here).");
    private static final String NEXT_STEPS = """
            Wrote %1$s. Put your %5$s in %2$s, and then:

              mvn -f '%1$s' package
              lifetest %3$s --plugins '%4$s'

            The build needs Lifetest's jars, so first run 'mvn install -DskipTests' once in Lifetest's source.
            """;

    private NewPluginCommand() {}

    static Command command() {
        return new Command(
                "new-plugin",
                "Write a Maven project with a working plugin and its contract test.",
                List.of(List.of(NAME, KIND, IN)),
                NewPluginCommand::write);
    }

    private static void write(CommandRun run) {
        PluginKind kind = run.values().read(KIND, PluginKind::named);
        String name = run.values().get(NAME);
        PluginProject project =
                new PluginProject(kind, name, run.values().find(IN).orElse(Path.of("")), run.catalog());
        project.write();
        List<Setting> facts = new ArrayList<>(List.of(
                new Setting("name", "Name", name),
                new Setting("kind", "Kind", kind.toString()),
                new Setting("folder", "Folder", project.folder().toString()),
                new Setting("source", "Source", project.source().toString())));
        if (kind == PluginKind.FAMILY) {
            facts.add(new Setting("family", "Family", project.source().toString()));
        }
        run.deliver(Report.ofMessage(
                NEXT_STEPS.formatted(
                        project.folder(),
                        project.source(),
                        example(kind).formatted(name),
                        project.folder().resolve("target"),
                        kind),
                facts));
    }

    private static String example(PluginKind kind) {
        return switch (kind) {
            case FAMILY -> "fit DATA --model %s";
            case GENERATOR -> "fit DATA --model '%s(weibull)'";
            case SCHEME -> "sample --model 'weibull(shape=2, scale=1)' --scheme '%s(n=20, T=1)'";
            case ESTIMATOR -> "fit DATA --model weibull --method %s";
            case PREDICTOR -> "predict DATA --model weibull --target 'order(n=5)' --predictor %s";
        };
    }
}
