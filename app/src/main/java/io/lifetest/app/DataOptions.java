package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.app.input.DataFile;
import io.lifetest.app.input.DataSet;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data file, and the plan that produced it. */
final class DataOptions {
    @Parameters(
            paramLabel = "DATA",
            description = "A CSV file with the column time and perhaps status, count, removed and entry; or with"
                    + " lower and upper in place of time.")
    Path file = Path.of("");

    @Option(
            names = "--scheme",
            paramLabel = "SPEC",
            description = "The test plan, such as 'type-1(n=16, T=7)'. The file then needs only the failure times.")
    Optional<String> scheme = Optional.empty();

    DataSet read(Catalog catalog) {
        Optional<TestPlan> plan = scheme.map(catalog::plan);
        return DataFile.read(file).under(plan, catalog);
    }
}
