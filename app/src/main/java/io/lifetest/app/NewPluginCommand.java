package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.Release;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Setting;
import io.lifetest.app.plugins.PluginProject;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new-plugin",
        description = "Write a Maven project with a working family and its contract test.",
        footer = "  lifetest new-plugin my-family")
final class NewPluginCommand implements Callable<Integer> {
    private static final String NEXT_STEPS = """
            Wrote %1$s. Put your family in %2$s, and then:

              mvn -f '%1$s' package
              lifetest fit DATA --model %3$s --plugins '%4$s'

            The build needs Lifetest's jars, so first run 'mvn install -DskipTests' once in Lifetest's source.
            """;

    private final Plugins plugins;
    private final Delivery delivery;

    @Parameters(paramLabel = "NAME", description = "The family's id: lower-case letters, digits and hyphens.")
    String name = "";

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
        Catalog catalog = plugins.catalog();
        if (Stream.concat(catalog.families().stream(), catalog.generators().stream())
                .anyMatch(known -> known.id().equals(name))) {
            throw new InputException("There is already a model called " + name + "; choose another name.");
        }
        PluginProject project = new PluginProject(name, parent, Release.version());
        project.write();
        return delivery.print(
                output,
                Report.ofMessage(
                        NEXT_STEPS.formatted(
                                project.folder(),
                                project.family(),
                                name,
                                project.folder().resolve("target")),
                        List.of(
                                new Setting("name", "Name", name),
                                new Setting("folder", "Folder", project.folder().toString()),
                                new Setting("family", "Family", project.family().toString()))));
    }
}
