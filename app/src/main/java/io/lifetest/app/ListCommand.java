package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "List the models, schemes, methods, intervals and quantities, with their options.",
        footer = "  lifetest list")
final class ListCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    Output output = new Output();

    @Inject
    ListCommand(Plugins plugins, Delivery delivery) {
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        return delivery.print(output, Report.ofCatalog(catalog));
    }
}
