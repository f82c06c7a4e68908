package io.lifetest.simulation;

import static io.lifetest.requests.DataOptions.SCHEME;
import static io.lifetest.requests.LawOptions.LEVELS;
import static io.lifetest.simulation.PlanOptions.CRITERION;
import static io.lifetest.simulation.PlanOptions.DURATION;
import static io.lifetest.simulation.PlanOptions.HIGHEST;
import static io.lifetest.simulation.PlanOptions.LOWEST;
import static io.lifetest.simulation.PlanOptions.M;
import static io.lifetest.simulation.PlanOptions.N;
import static io.lifetest.simulation.PlanOptions.PRECISION;
import static io.lifetest.simulation.PlanOptions.SHARE;

import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.Models;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.simulation.planning.SmallestTest;
import io.lifetest.structures.Effects;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** The request to appraise a plan or to search for one. Which of its {@link PlanOptions options} are given says which. */
@API(status = API.Status.EXPERIMENTAL)
public final class PlanAnalysis extends Analysis<PlanAdvice> {
    public static final Analysis<PlanAdvice> PLAN = new PlanAnalysis();

    private PlanAnalysis() {
        super("plan", "Say what to expect of a test plan, or search for a good one.", PlanOptions.ALL);
    }

    @Override
    protected PlanAdvice run(OptionValues values, Catalog catalog, Monitor monitor) {
        Effects effects = Models.effects(values, catalog);
        Conditions levels = Conditions.parse(values.all(LEVELS));
        // One group, at one level or under a schedule, has removals to search for as a plain test does.
        boolean seeksLevels = count(values, HIGHEST, LOWEST, DURATION) > 0
                || (!values.has(SCHEME)
                        && !effects.isEmpty()
                        && effects.schedule().isEmpty()
                        && (levels.size() > 1 || levels.columns().isEmpty()));
        if (!seeksLevels) {
            requireOneTask(values);
            return advise(values, PlanningValues.planner(values, catalog, effects, levels), catalog);
        }
        requireLevelTask(values);
        TestRegion region = new TestRegion(effects, levels, values.arguments(LOWEST), values.arguments(HIGHEST));
        Planner planner = PlanningValues.planner(values, catalog, effects, region.candidates());
        Stopping stopping = values.find(DURATION)
                .map(Stopping::atTime)
                .orElseGet(() ->
                        Stopping.atShare(values.find(SHARE).orElseGet(() -> (double) values.get(M) / values.get(N))));
        if (values.has(PRECISION)) {
            return planner.smallestTest(values.get(PRECISION), region, stopping);
        }
        String usual = values.readAll(FitOptions.QUANTITY, catalog::quantity).size() == 1
                ? SmallestTest.CRITERION
                : Planner.criteria().get(0).id();
        return planner.bestLevels(
                region, stopping, values.get(N), values.find(CRITERION).orElse(usual));
    }

    private static PlanAdvice advise(OptionValues values, Planner planner, Catalog catalog) {
        if (values.has(SCHEME)) {
            return planner.appraise(values.read(SCHEME, catalog::plan));
        }
        return values.has(PRECISION)
                ? planner.smallestTest(
                        values.get(PRECISION),
                        whole(values, N),
                        whole(values, M),
                        values.find(SHARE).orElse(1.0))
                : planner.bestRemovals(
                        values.get(N),
                        values.get(M),
                        values.find(CRITERION).orElse(Planner.criteria().get(0).id()));
    }

    private static void requireLevelTask(OptionValues values) {
        if (values.has(SCHEME)
                || count(values, DURATION, M, SHARE) != 1
                || (values.has(PRECISION) ? count(values, N, M, CRITERION) > 0 : !values.has(N))) {
            throw InputException.of(
                    "Give ",
                    SCHEME.named(),
                    " with ",
                    LEVELS.named(),
                    " to appraise a plan. To search for levels, give ",
                    N.named(),
                    " with one of ",
                    DURATION.named(),
                    ", ",
                    M.named(),
                    " and ",
                    SHARE.named(),
                    ", and perhaps ",
                    CRITERION.named(),
                    "; or ",
                    PRECISION.named(),
                    " with ",
                    DURATION.named(),
                    " or ",
                    SHARE.named(),
                    ".");
        }
    }

    private static void requireOneTask(OptionValues values) {
        boolean isValid = values.has(SCHEME)
                ? count(values, N, M, CRITERION, PRECISION, SHARE) == 0
                : values.has(PRECISION)
                        ? count(values, N, M, SHARE) <= 1 && !values.has(CRITERION)
                        : count(values, N, M) == 2 && !values.has(SHARE);
        if (!isValid) {
            throw InputException.of(
                    "Give ",
                    SCHEME.named(),
                    " alone; or ",
                    N.named(),
                    " and ",
                    M.named(),
                    ", perhaps with ",
                    CRITERION.named(),
                    "; or ",
                    PRECISION.named(),
                    " with at most one of ",
                    N.named(),
                    ", ",
                    M.named(),
                    " and ",
                    SHARE.named(),
                    ".");
        }
    }

    private static long count(OptionValues values, RequestOption<?>... options) {
        return Arrays.stream(options).filter(values::has).count();
    }

    private static OptionalInt whole(OptionValues values, RequestOption<Integer> option) {
        return values.all(option).stream().mapToInt(count -> count).findAny();
    }
}
