package io.lifetest.commands;

import static io.lifetest.requests.RequestOption.Trait.COMMA_SEPARATED;
import static io.lifetest.requests.RequestOption.Trait.REPEATS;

import io.lifetest.reports.Report;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.Requests;
import io.lifetest.requests.ValueType;
import io.lifetest.simulation.DemonstrationAnalysis;
import io.lifetest.simulation.PlanAnalysis;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The commands on offer, in the order of the help. */
public record Commands(List<Command> all) {
    private static final RequestOption<Double> TRUE_RELIABILITY = RequestOption.<Double>of(
                    "true-reliability",
                    ValueType.NUMBER,
                    "R",
                    "Give the chance that a product of this reliability passes.")
            .being(REPEATS, COMMA_SEPARATED);

    public static Commands usual() {
        return new Commands(List.of(
                DataCommands.fit(),
                DataCommands.byGroups(Requests.COMPARE, Report::of),
                DataCommands.byGroups(Requests.PREDICT, Report::of),
                StudyCommands.study(),
                reporting(PlanAnalysis.PLAN, true, Report::ofPlan),
                Command.of(
                        DemonstrationAnalysis.DEMONSTRATE,
                        List.of(TRUE_RELIABILITY),
                        true,
                        run -> run.deliver(Report.ofDemonstration(
                                run.request(DemonstrationAnalysis.DEMONSTRATE).run(),
                                run.values().all(TRUE_RELIABILITY)))),
                StudyCommands.paper(),
                reporting(
                        Requests.DIST,
                        true,
                        asked -> asked.function()
                                .map(name -> Report.ofFunction(asked.laws().get(0), name, asked.times()))
                                .orElseGet(() -> Report.ofLaws(asked.laws(), asked.times(), asked.probabilities()))),
                DataCommands.drawing(
                        Requests.SAMPLE,
                        (drawn, seed) -> Report.ofSample(drawn.law(), drawn.plan(), seed, drawn.sample())),
                DataCommands.drawing(Requests.CENSOR, Report::ofCensored),
                new Command(
                        "list",
                        "List the models, schemes, methods, intervals and quantities, with their options.",
                        List.of(),
                        run -> run.deliver(Report.ofCatalog(run.catalog()))),
                reporting(Requests.CHECK, false, checked -> Report.ofChecks(checked.model(), checked.outcomes())),
                NewPluginCommand.command()));
    }

    public Optional<Command> find(String name) {
        return all.stream().filter(command -> command.name().equals(name)).findFirst();
    }

    public List<String> names() {
        return all.stream().map(Command::name).toList();
    }

    private static <R> Command reporting(Analysis<R> analysis, boolean hasPlots, Function<R, Report> report) {
        return Command.of(
                analysis,
                List.of(),
                hasPlots,
                run -> run.deliver(report.apply(run.request(analysis).run())));
    }
}
