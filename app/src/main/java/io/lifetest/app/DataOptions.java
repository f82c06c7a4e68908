package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.reports.Report;
import io.lifetest.structures.Effects;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data file, and the plan that produced it. */
final class DataOptions {
    @Parameters(
            paramLabel = "DATA",
            description =
                    "A CSV or xlsx file with the column time and perhaps status, count, removed and entry, or with lower and upper; or pasted times; - is standard input.")
    Path file = Path.of("");

    @Option(
            names = "--scheme",
            paramLabel = "SPEC",
            description =
                    "The test plan, such as 'type-1(n=16, T=7)'. The file then needs only the failure times. Each level runs it, unless by-level(A, B) gives each its own.")
    Optional<String> scheme = Optional.empty();

    @Option(names = "--by", paramLabel = "COLUMN", description = "Analyse each value of this column separately.")
    Optional<String> by = Optional.empty();

    @Mixin
    final ReadingFlags reading;

    @Mixin
    final EffectOptions effectOptions;

    @Mixin
    CauseOptions causeOptions = new CauseOptions();

    DataOptions(Inputs inputs) {
        this.reading = new ReadingFlags(inputs);
        this.effectOptions = new EffectOptions(inputs);
    }

    /** Returns whether the model's parameters depend on the data, through their conditions or causes. */
    boolean shapesModel(Effects effects) {
        return !effects.isEmpty() || causeOptions.source.isPresent();
    }

    Effects effects(Catalog catalog) {
        return effectOptions.effects(catalog, reading.shared());
    }

    /** Runs the analysis on the file, or on each of its groups. */
    Report analyse(Catalog catalog, List<Effects> effects, Function<DataSet, Report> analysis) {
        return analyseRecordings(catalog, effects, (recording, plan) -> analysis.apply(recording.under(plan, catalog)));
    }

    /** Does the same for an analysis that applies the named plan itself. */
    Report analyseRecordings(
            Catalog catalog, List<Effects> effects, BiFunction<Recording, Optional<TestPlan>, Report> analysis) {
        Optional<TestPlan> plan = scheme.map(catalog::plan);
        Function<Recording, Report> run = recording -> analysis.apply(recording, plan);
        if (by.isPresent()) {
            return Report.ofGroups(by.get(), reading.readBy(by.get(), file, effects, causeOptions.source), run);
        }
        Recording whole = reading.read(file, effects, causeOptions.source);
        try {
            return run.apply(whole);
        } catch (InputException fault) {
            throw whole.place(fault);
        }
    }
}
