package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.app.output.CatalogReport;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "List the models, schemes, methods, intervals and quantities, with their options.",
        footer = "  lifetest list")
final class ListCommand implements Callable<Integer> {
    private final Catalog catalog;
    private final Terminal terminal;

    @Mixin
    Output output = new Output();

    @Inject
    ListCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return output.print(terminal, new CatalogReport(catalog));
    }
}
