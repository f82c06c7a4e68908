package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.reports.Report;
import io.lifetest.simulation.Limits;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.Planner;
import io.lifetest.simulation.Stopping;
import io.lifetest.simulation.TestRegion;
import io.lifetest.structures.Effects;
import jakarta.inject.Inject;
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
            "  lifetest plan --model weibull --params shape=2,scale=100 --quantity 'quantile(0.1)' --precision 0.2",
            "  lifetest plan --model lognormal --pilot examples/motors.csv --effect 'life ~ arrhenius(celsius)' --use celsius=130 --highest celsius=220 --n 60 --duration 5000 --criterion 'quantile(0.1)'"
        })
final class PlanCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    final PlanningValues values;

    @Option(names = "--scheme", paramLabel = "SPEC", description = "The plan to appraise.")
    Optional<String> scheme = Optional.empty();

    @Option(names = "--n", paramLabel = "N", description = "Units on test, for a search.")
    Optional<Integer> units = Optional.empty();

    @Option(names = "--m", paramLabel = "M", description = "Failures to see, for a search.")
    Optional<Integer> failures = Optional.empty();

    @Option(
            names = "--criterion",
            paramLabel = "SPEC",
            description =
                    "What the search minimises: D (default), A, quantile(p) or relative-error (the default for levels, given one --quantity).")
    Optional<String> criterion = Optional.empty();

    @Option(
            names = "--precision",
            paramLabel = "R",
            description = "Find the smallest test whose standard errors are this share of their values.")
    Optional<Double> precision = Optional.empty();

    @Option(
            names = "--share",
            paramLabel = "P",
            description =
                    "The share of the units that may fail, with --precision alone (default: 1) or in a search for levels.")
    Optional<Double> share = Optional.empty();

    @Mixin
    RegionOptions region = new RegionOptions();

    @Mixin
    LimitOptions limitOptions = new LimitOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    PlanCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.values = new PlanningValues(inputs);
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        Effects effects = values.effects(catalog);
        Conditions levels = values.levels();
        // One group, at one level or under a schedule, has removals to search for as a plain test does.
        boolean seeksLevels = region.isGiven()
                || (scheme.isEmpty()
                        && !effects.isEmpty()
                        && effects.schedule().isEmpty()
                        && (levels.size() > 1 || levels.columns().isEmpty()));
        if (seeksLevels) {
            requireLevelTask();
        } else {
            requireOneTask();
        }
        Limits limits = limitOptions.limits();
        Consumer<Report> page = delivery.prepare(pages);
        Optional<TestRegion> tested = seeksLevels ? Optional.of(region.of(effects, levels)) : Optional.empty();
        Planner planner = values.planner(
                        catalog, effects, tested.map(TestRegion::candidates).orElse(levels), isPlainSearch(limits))
                .withLimits(limits)
                .withSeed(seed);
        PlanAdvice advice =
                tested.map(own -> findLevels(planner, own, catalog)).orElseGet(() -> advise(planner, catalog));
        return delivery.deliver(output, Report.ofPlan(advice), page);
    }

    private boolean isPlainSearch(Limits limits) {
        return scheme.isEmpty() && precision.isEmpty() && criterion.isEmpty() && limits.equals(Limits.NONE);
    }

    private PlanAdvice findLevels(Planner planner, TestRegion tested, Catalog catalog) {
        Stopping stopping = region.duration
                .map(Stopping::atTime)
                .orElseGet(() ->
                        Stopping.atShare(share.orElseGet(() -> (double) failures.orElseThrow() / units.orElseThrow())));
        if (precision.isPresent()) {
            return planner.smallestTest(precision.get(), tested, stopping);
        }
        String usual = values.quantities(catalog).size() == 1
                ? "relative-error"
                : Planner.criteria().get(0).id();
        return planner.bestLevels(tested, stopping, units.orElseThrow(), criterion.orElse(usual));
    }

    private void requireLevelTask() {
        boolean valid = scheme.isEmpty()
                && Stream.of(region.duration, failures, share)
                                .filter(Optional::isPresent)
                                .count()
                        == 1
                && (precision.isPresent()
                        ? units.isEmpty() && failures.isEmpty() && criterion.isEmpty()
                        : units.isPresent());
        if (!valid) {
            throw new InputException(
                    "Give --scheme with --levels to appraise a plan. To search for levels, give --n with"
                            + " one of --duration, --m and --share, and perhaps --criterion; or --precision with --duration or --share.");
        }
    }

    private PlanAdvice advise(Planner planner, Catalog catalog) {
        if (scheme.isPresent()) {
            return planner.appraise(catalog.plan(scheme.get()));
        }
        return precision.isPresent()
                ? planner.smallestTest(precision.get(), whole(units), whole(failures), share.orElse(1.0))
                : planner.bestRemovals(
                        units.orElseThrow(),
                        failures.orElseThrow(),
                        criterion.orElse(Planner.criteria().get(0).id()));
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
    }

    private static OptionalInt whole(Optional<Integer> number) {
        return number.stream().mapToInt(value -> value).findFirst();
    }
}
