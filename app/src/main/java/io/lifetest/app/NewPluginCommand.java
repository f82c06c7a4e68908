package io.lifetest.app;

import io.lifetest.api.fit.Setting;
import io.lifetest.plugins.PluginKind;
import io.lifetest.plugins.PluginProject;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new-plugin",
        description = "Write a Maven project with a working plugin and its contract test.",
        footer = {"  lifetest new-plugin my-family", "  lifetest new-plugin my-method --kind estimator"})
final class NewPluginCommand implements Callable<Integer> {
    private static final String NEXT_STEPS = """
            Wrote %1$s. Put your %5$s in %2$s, and then:

              mvn -f '%1$s' package
              lifetest %3$s --plugins '%4$s'

            The build needs Lifetest's jars, so first run 'mvn install -DskipTests' once in Lifetest's source.
            """;

    private final Plugins plugins;
    private final Delivery delivery;

    @Parameters(paramLabel = "NAME", description = "The plugin's id: lower-case letters, digits and hyphens.")
    String name = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "family (the default), generator, scheme, estimator or predictor.")
    String kind = "family";

    @Option(names = "--in", paramLabel = "DIR", description = "Where to make the project's folder (default: here).")
    Path parent = Path.of("");

    @Mixin
    Output output = new Output();

    @Inject
    NewPluginCommand(Plugins plugins, Delivery delivery) {
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        PluginKind chosen = PluginKind.named(kind);
        PluginProject project = new PluginProject(chosen, name, parent, plugins.catalog());
        project.write();
        List<Setting> facts = new ArrayList<>(List.of(
                new Setting("name", "Name", name),
                new Setting("kind", "Kind", chosen.toString()),
                new Setting("folder", "Folder", project.folder().toString()),
                new Setting("source", "Source", project.source().toString())));
        if (chosen == PluginKind.FAMILY) {
            facts.add(new Setting("family", "Family", project.source().toString()));
        }
        return delivery.print(
                output,
                Report.ofMessage(
                        NEXT_STEPS.formatted(
                                project.folder(),
                                project.source(),
                                project.example(),
                                project.folder().resolve("target"),
                                chosen),
                        facts));
    }
}
