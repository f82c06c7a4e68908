package io.lifetest.simulation.planning;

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
import java.util.function.BiConsumer;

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
        BiConsumer<String, String> warn = (code, message) -> warnings.add(new Warning(code, message));
        appraisal.ifPresent(plan -> {
            Timetable times = plan.timetable();
            if (plan.precisions().stream().anyMatch(precision -> !Double.isFinite(precision.standardError()))) {
                warn.accept(
                        "singular-information",
                        "This plan cannot determine every parameter; add inspections or failures, or take a parameter as known.");
            } else if (times.failures().value()
                    < FEW_FAILURES * goal.parameterNames().size()) {
                warn.accept(
                        "few-failures",
                        "The standard errors are large-sample ones, and with so few failures the real errors will be larger; check them with 'lifetest study'.");
            }
            warnings.addAll(LevelWarnings.of(goal, times));
            if (Double.isInfinite(times.duration().value())) {
                warn.accept(
                        "infinite-mean",
                        "The test has no finite expected duration, because the tail is too heavy; withdraw more units at the last failure.");
            }
            if (times.duration().value() > limits.duration() || cost(times) > limits.cost()) {
                warn.accept("over-limit", "This plan is over the limit on duration or cost.");
            }
        });
        levelSearch.ifPresent(found -> {
            if (found.needsOneLevel()) {
                warn.accept(
                        "one-level",
                        "The criterion is best served by testing at one level alone, as when the test is long enough to see failures at use."
                                + " The other levels only keep the effects estimable; give --lowest, or a shorter --duration, for an accelerated test.");
            }
            if (found.efficiencyBound() < CONVERGED) {
                warn.accept(
                        "search-not-converged",
                        "The search stopped short, and a plan may exist that needs only "
                                + Text.number(100 * found.efficiencyBound(), 3) + "% of these units.");
            }
        });
        if (goal.parameterNames().size() < goal.model().freeIndices().length) {
            warn.accept("threshold", "A threshold has no standard error, and the other figures take it as known.");
        }
        return warnings;
    }

    public double cost(Timetable times) {
        return limits.costOf(
                times.units(), times.failures().value(), times.duration().value());
    }
}
