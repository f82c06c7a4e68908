package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.app.output.NewPluginReport;
import io.lifetest.app.plugins.PluginProject;
import jakarta.inject.Inject;
import java.nio.file.Path;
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
    private final Plugins plugins;
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The family's id: lower-case letters, digits and hyphens.")
    String name = "";

    @Option(names = "--in", paramLabel = "DIR", description = "Where to make the project's folder (default: here).")
    Path parent = Path.of("");

    @Mixin
    Output output = new Output();

    @Inject
    NewPluginCommand(Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.terminal = terminal;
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
        return output.print(terminal, new NewPluginReport(name, project.folder(), project.family()));
    }
}
