package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.data.DataSet;
import io.lifetest.structures.Causes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The competing causes of failure, and their families. */
final class CauseOptions {
    @Option(
            names = "--causes",
            paramLabel = "COLUMN",
            description =
                    "The column with each failure's cause, which may be the status. Without data, the causes' names: seal,bearing.")
    Optional<String> source = Optional.empty();

    @Option(
            names = "--cause-model",
            paramLabel = "CAUSE=SPEC",
            description = "A cause's own family, in place of --model. May repeat.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--common",
            paramLabel = "NAME",
            split = ",",
            description = "A parameter that is the same for every cause. May repeat.")
    List<String> common = new ArrayList<>();

    /** Returns what the flags say, to which data will add the causes' names. */
    Causes forData(Catalog catalog) {
        if (source.isEmpty() && !(models.isEmpty() && common.isEmpty())) {
            throw new InputException(
                    "--cause-model and --common need the causes of the failures; name their column with --causes.");
        }
        return declared(catalog);
    }

    /** Returns the causes of some data. */
    Causes in(DataSet data, Causes declared) {
        Causes causes = declared.seenIn(data.sample(), data.source().causes());
        if (source.isPresent() && causes.isEmpty()) {
            throw InputException.inData(
                    "No row names a cause of failure. If all are unknown, name each cause with --cause-model, as in --cause-model seal=weibull.");
        }
        return causes;
    }

    /** Returns the causes of a test that has no data yet. */
    Causes named(Catalog catalog) {
        Causes declared = declared(catalog);
        return source.map(names -> declared.named(
                        Arrays.stream(names.split(",", -1)).map(String::strip).toList()))
                .orElse(declared);
    }

    private Causes declared(Catalog catalog) {
        Causes causes = Causes.NONE;
        for (String model : models) {
            causes = causes.withModel(model, catalog);
        }
        for (String name : common) {
            causes = causes.withCommon(name.strip());
        }
        return causes;
    }
}
