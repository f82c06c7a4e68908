package io.lifetest.commands;

import static io.lifetest.requests.RequestOption.Trait.WRITES;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Fit;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.FitResult;
import io.lifetest.requests.Request;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.Requests;
import io.lifetest.requests.ValueType;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The commands that read or make a data file. */
final class DataCommands {
    private static final RequestOption<String> BY =
            RequestOption.of("by", ValueType.TEXT, "COLUMN", "Analyse each value of this column separately.");
    private static final RequestOption<Path> DRAWS_OUT = RequestOption.<Path>of(
                    "draws-out", ValueType.PATH, "FILE.csv", "Write a Bayes method's draws.")
            .being(WRITES);
    private static final RequestOption<Long> NEW_SEED = RequestOption.of(
            FitOptions.SEED.name(), ValueType.WHOLE, "N", "The random seed (default: a new one, which is shown).");

    private DataCommands() {}

    static Command fit() {
        return Command.of(Requests.FIT, List.of(BY, DRAWS_OUT), true, run -> {
            if (run.values().has(DRAWS_OUT)) {
                fitWithDraws(run, CommandRun.file(run.values().get(DRAWS_OUT), ReportFormat.CSV));
            } else {
                runByGroups(run, Requests.FIT, Report::of);
            }
        });
    }

    static <R> Command byGroups(Analysis<R> analysis, Function<R, Report> report) {
        return Command.of(analysis, List.of(BY), true, run -> runByGroups(run, analysis, report));
    }

    /** Such a command makes a new sample each time. Its text is a data file, so remarks stay out of that. */
    static <R> Command drawing(Analysis<R> analysis, BiFunction<R, Long, Report> report) {
        List<RequestOption<?>> options = analysis.options().stream()
                .<RequestOption<?>>map(option -> option.equals(FitOptions.SEED) ? NEW_SEED : option)
                .toList();
        return new Command(analysis.name(), analysis.summary(), List.of(options), run -> {
            long seed = run.values().find(NEW_SEED).orElseGet(run.session()::newSeed);
            Report drawn = report.apply(
                    run.request(analysis).with(FitOptions.SEED, seed).run(), seed);
            run.deliver(drawn);
            run.warnBesideText(drawn.warnings());
            if (!run.values().has(NEW_SEED)) {
                run.remarkBesideText(Message.of("To repeat this test, add ", NEW_SEED.named(Long.toString(seed)), "."));
            }
        });
    }

    private static <R> void runByGroups(CommandRun run, Analysis<R> analysis, Function<R, Report> report) {
        Request<R> request = run.request(analysis);
        run.deliver(run.values()
                .find(BY)
                .map(column -> Report.of(request.runBy(column).map(report)))
                .orElseGet(() -> report.apply(request.run())));
    }

    private static void fitWithDraws(CommandRun run, OutputFile file) {
        if (run.values().has(BY)) {
            throw InputException.of(
                    "The file of ",
                    DRAWS_OUT.named(),
                    " holds one fit's draws, so it cannot go with ",
                    BY.named(),
                    "; fit the group alone.");
        }
        FitResult result = run.request(Requests.FIT).run();
        Fit fit = result.fit();
        if (fit.law().isPresent() && fit.draws().isEmpty()) {
            throw InputException.of(
                    "The method " + result.estimation().spec() + " makes no draws for ",
                    DRAWS_OUT.named(),
                    "; add ",
                    FitOptions.METHOD.named("bayes"),
                    ".");
        }
        Report report = Report.of(result);
        run.deliver(report, fit.law().isPresent() ? List.of(() -> file.write(report::printDraws)) : List.of());
    }
}
