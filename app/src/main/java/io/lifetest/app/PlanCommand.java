package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.app.output.PlanReport;
import io.lifetest.app.output.Report;
import io.lifetest.app.output.SearchTable;
import io.lifetest.simulation.planning.Appraisal;
import io.lifetest.simulation.planning.Criterion;
import io.lifetest.simulation.planning.Goal;
import io.lifetest.simulation.planning.Limits;
import io.lifetest.simulation.planning.RemovalSearch;
import io.lifetest.simulation.planning.Removals;
import io.lifetest.simulation.planning.SmallestTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Say what to expect of a test plan, or search for a good one.",
        footer = {
            "  lifetest plan --model weibull --params shape=2,scale=100 --scheme 'type-2(n=30, m=12)'",
            "  lifetest plan --model fwd --pilot examples/pumps.csv --n 20 --m 8 --max-duration 1",
            "  lifetest plan --model weibull --params shape=2,scale=100 --quantity 'quantile(0.1)' --precision 0.2"
        })
final class PlanCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Terminal terminal;

    @Mixin
    PlanningValues values = new PlanningValues();

    @Option(names = "--scheme", paramLabel = "SPEC", description = "The plan to appraise.")
    Optional<String> scheme = Optional.empty();

    @Option(names = "--n", paramLabel = "N", description = "Units on test, for a search.")
    Optional<Integer> units = Optional.empty();

    @Option(names = "--m", paramLabel = "M", description = "Failures to see, for a search.")
    Optional<Integer> failures = Optional.empty();

    @Option(
            names = "--criterion",
            paramLabel = "SPEC",
            description = "What the search minimises: D (default), A or quantile(p).")
    Optional<String> criterion = Optional.empty();

    @Option(
            names = "--precision",
            paramLabel = "R",
            description = "Find the smallest test whose standard errors are this share of their values.")
    Optional<Double> precision = Optional.empty();

    @Option(
            names = "--share",
            paramLabel = "P",
            description = "With --precision alone, the share of the units that may fail (default: 1).")
    Optional<Double> share = Optional.empty();

    @Mixin
    LimitOptions limitOptions = new LimitOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    PlanCommand(Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        requireOneTask();
        Limits limits = limitOptions.limits();
        List<Warning> warnings = new ArrayList<>();
        Consumer<Report> page = pages.prepare(
                terminal, values.pilot.map(ReadingFlags::source).stream().toList(), List.of());
        Goal goal = values.goal(catalog, warnings);
        if (scheme.isPresent()) {
            return output.deliver(
                    terminal,
                    new PlanReport(
                            goal,
                            limits,
                            Optional.empty(),
                            Optional.of(Appraisal.of(goal, catalog.plan(scheme.get()), seed)),
                            warnings),
                    page);
        }
        String minimised = precision.isPresent()
                ? SmallestTest.CRITERION
                : criterion.orElse(Criterion.ALL.get(0).id());
        Optional<RemovalSearch.Result> found = precision.isPresent()
                ? SmallestTest.find(goal, precision.get(), limits, whole(units), whole(failures), share.orElse(1.0))
                : Optional.of(
                        new RemovalSearch(goal, minimised, limits, units.orElseThrow(), failures.orElseThrow()).run());
        Optional<Removals> winner = found.map(RemovalSearch.Result::best)
                .filter(best -> best.excess() == 0 && Double.isFinite(best.criterion()));
        if (winner.isEmpty()) {
            warnings.add(
                    new Warning(
                            "no-plan",
                            precision.isPresent()
                                    ? "No test of up to " + units.orElse(RemovalSearch.MOST_UNITS)
                                            + " units was found that reaches this precision within the limits; ask for less, or allow more failures."
                                    : "No plan was found that keeps to the limits and determines every parameter; relax the limits, or change n or m."));
        }
        return output.deliver(
                terminal,
                new PlanReport(
                        goal,
                        limits,
                        found.map(result -> new SearchTable(minimised, result, limits)),
                        winner.map(best -> Appraisal.of(goal, catalog.plan(best.spec()), seed)),
                        warnings),
                page);
    }

    private void requireOneTask() {
        boolean sized = units.isPresent() && failures.isPresent();
        boolean searchFlags =
                Stream.of(units, failures, criterion, precision, share).anyMatch(Optional::isPresent);
        boolean valid = scheme.isPresent()
                ? !searchFlags
                : precision.isPresent()
                        ? !sized && criterion.isEmpty() && (share.isEmpty() || (units.isEmpty() && failures.isEmpty()))
                        : sized && share.isEmpty();
        if (!valid) {
            throw new InputException(
                    "Give --scheme alone; or --n and --m, perhaps with --criterion; or --precision with at most one of --n, --m and --share.");
        }
        if (precision.orElse(1.0) <= 0 || share.orElse(1.0) <= 0 || share.orElse(1.0) > 1) {
            throw new InputException(
                    "--precision must be positive and --share above 0 and at most 1, as in --precision 0.1 --share 0.5.");
        }
    }

    private static OptionalInt whole(Optional<Integer> number) {
        return number.stream().mapToInt(value -> value).findFirst();
    }
}
