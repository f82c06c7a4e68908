package io.lifetest.simulation.planning;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Limits;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.structures.EffectSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A plan's appraisal, with the search that found it if there was one.
 *
 * @param remarks the warnings that concern the search or the planning values
 */
public record Advice(
        Goal goal,
        Limits limits,
        Optional<Search> search,
        Optional<LevelSearch.Result> levelSearch,
        Optional<Appraisal> appraisal,
        List<Warning> remarks)
        implements PlanAdvice {
    private static final int FEW_FAILURES = 10;
    private static final double CONVERGED = 0.99;

    /** The result of a search, with the spec of what it minimised. */
    public record Search(String criterion, RemovalSearch.Result result) {}

    @Override
    public Optional<TestPlan> plan() {
        return appraisal.map(Appraisal::plan);
    }

    @Override
    public Optional<Conditions> levels() {
        return appraisal.flatMap(any -> EffectSummary.of(goal.model().family())).map(EffectSummary::groups);
    }

    @Override
    public Optional<Figure> duration() {
        return appraisal.map(found -> found.timetable().duration());
    }

    @Override
    public Optional<Figure> failures() {
        return appraisal.map(found -> found.timetable().failures());
    }

    @Override
    public List<Estimate> precision() {
        return appraisal.stream()
                .flatMap(found -> found.precisions().stream())
                .map(each -> Estimate.of(each.name(), each.value()).withStandardError(each.standardError()))
                .toList();
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(remarks);

        appraisal.ifPresent(plan -> {
            Timetable times = plan.timetable();
            if (plan.precisions().stream().anyMatch(precision -> !Double.isFinite(precision.standardError()))) {
                warnings.add(
                        CommonWarning.SINGULAR_INFORMATION.of(
                                "This plan cannot determine every parameter; add inspections or failures, or take a parameter as known."));
            } else if (times.failures().value()
                    < FEW_FAILURES * goal.parameterNames().size()) {
                warnings.add(CommonWarning.FEW_FAILURES.of(
                        "The standard errors are large-sample ones, and with so few failures the real errors will be larger; check them with ",
                        Message.analysis("study"),
                        "."));
            }
            warnings.addAll(LevelWarnings.of(goal, times));
            if (Double.isInfinite(times.duration().value())) {
                warnings.add(
                        CommonWarning.INFINITE_MEAN.of(
                                "The test has no finite expected duration, because the tail is too heavy; withdraw more units at the last failure."));
            }
            if (times.duration().value() > limits.duration() || cost(times) > limits.cost()) {
                warnings.add(PlanningWarning.OVER_LIMIT.of("This plan is over the limit on duration or cost."));
            }
        });
        levelSearch.ifPresent(found -> {
            if (found.needsOneLevel()) {
                warnings.add(PlanningWarning.ONE_LEVEL.of(
                        "The criterion is best served by testing at one level alone, as when the test is long enough to see failures at use."
                                + " The other levels only keep the effects estimable; give ",
                        Message.option("lowest"),
                        ", or a shorter time with ",
                        Message.option("duration"),
                        ", for an accelerated test."));
            }
            if (found.efficiencyBound() < CONVERGED) {
                warnings.add(PlanningWarning.SEARCH_NOT_CONVERGED.of(
                        "The search stopped short, and a plan may exist that needs only "
                                + Text.number(100 * found.efficiencyBound(), 3) + "% of these units."));
            }
        });
        if (goal.parameterNames().size() < goal.model().freeIndices().length) {
            warnings.add(CommonWarning.THRESHOLD.of(
                    "A threshold has no standard error, and the other figures take it as known."));
        }
        return warnings;
    }

    public double cost(Timetable times) {
        return limits.costOf(
                times.units(), times.failures().value(), times.duration().value());
    }
}
