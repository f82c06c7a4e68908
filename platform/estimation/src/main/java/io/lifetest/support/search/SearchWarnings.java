package io.lifetest.support.search;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Summit.Kind;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.SearchSpace;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts into words what a search found, whenever that is not one plain peak. */
public final class SearchWarnings {
    /** A second peak within this much log-likelihood lies inside the first one's 95% region. */
    private static final double RIVAL = 1.92;

    private final Optimum optimum;
    private final Hints hints;
    private final String criterion;
    private final Consumer<Warning> warnings;

    /** Takes what receives each warning. */
    public SearchWarnings(Optimum optimum, String criterion, Consumer<Warning> warnings) {
        this.criterion = criterion;
        this.optimum = optimum;
        this.hints = optimum.objective().hints();
        this.warnings = warnings;
    }

    public void report() {
        if (!optimum.factors().isEmpty()) {
            FactorWarnings.report(optimum.factors(), criterion, warnings);
            return;
        }
        Summit summit = optimum.summit();
        if (summit.kind() == Kind.PEAK && optimum.others().isEmpty()) {
            return;
        }
        switch (summit.kind()) {
            case PEAK -> reportRival();
            case PLATEAU ->
                warnings.accept(
                        FitWarning.BOUNDARY.of("The " + criterion + " has no maximum: it rises toward its supremum as "
                                + running(optimum.edges())
                                + ". "
                                + limit() + "Those parameters have no estimate; rely on reliabilities and quantiles, or"
                                + " fit a simpler model."
                                + (optimum.isAtEndOfRange()
                                        ? " The search stopped where floating-point numbers end, so the supremum may be higher by up to 0.1."
                                        : "")));
            case SPIKE ->
                warnings.accept(FitWarning.UNBOUNDED_LIKELIHOOD.of(
                        "The " + criterion + " grows without bound as " + running(optimum.edges())
                                + ", so no estimate exists."
                                + " Fix a parameter, record rounded times as intervals, or collect more failures."));
            case FLAT ->
                warnings.accept(CommonWarning.NOT_IDENTIFIABLE.of(
                        "The data cannot determine " + names(optimum.edges()) + ": the " + criterion
                                + " is the same along a" + " whole ridge. Fix a parameter or fit a simpler model."));
            case OUT_OF_RANGE ->
                warnings.accept(FitWarning.OUT_OF_RANGE.of(
                        "The " + criterion + " was still rising when floating-point numbers ran out, as "
                                + running(optimum.edges()) + ". " + limit()
                                + "Change the unit of time or choose another model."));
            case UNRESOLVED ->
                warnings.accept(CommonWarning.NOT_CONVERGED.of(
                        Double.isFinite(summit.value())
                                ? "The search found neither a maximum nor an edge that the " + criterion
                                        + " rises to. Fix a" + " parameter or fit a simpler model."
                                : "No parameter values were found at which the data are possible. Check the fixed"
                                        + " values and the unit of time."));
        }
        if (summit.kind() != Kind.SPIKE) {
            reportSpike();
        }
        if (summit.kind() != Kind.PEAK) {
            hints.explain(optimum.status(), optimum.edges(), optimum.values()).forEach(warnings);
        }
    }

    private void reportSpike() {
        optimum.others().stream()
                .filter(other -> other.kind() == Kind.SPIKE)
                .findFirst()
                .ifPresent(spike -> warnings.accept(FitWarning.INFINITE_SPIKE.of(
                        "The " + criterion + " also has an infinite spike, as " + running(optimum.edges(spike))
                                + ". That is an artefact of exact times, so the best fit away from it is reported;"
                                + " recording rounded times as intervals removes it.")));
    }

    private void reportRival() {
        Summit best = optimum.summit();
        optimum.relabelled().stream()
                .findFirst()
                .ifPresent(
                        twin -> warnings.accept(
                                CommonWarning.SEVERAL_MODES.of(
                                        "The " + criterion + " is just as high at " + values(twin)
                                                + ", as when a mixture's components swap labels. The figures keep to the labels shown; reliabilities and quantiles do not depend on labels.")));
        optimum.others().stream()
                .filter(other -> other.kind() == Kind.PEAK && other.value() > best.value() - RIVAL)
                .filter(other -> optimum.isApart(other) && other.value() < best.value() - 1e-6)
                .max(Comparator.comparingDouble(Summit::value))
                .ifPresent(rival -> warnings.accept(CommonWarning.SEVERAL_MODES.of(
                        "The " + criterion + " has a second peak only " + Text.number(best.value() - rival.value(), 2)
                                + " lower, at " + values(rival.point())
                                + ". The data hardly choose between them, and standard"
                                + " errors describe the higher one alone.")));
    }

    private String values(double[] point) {
        SearchSpace space = optimum.space();
        return IntStream.range(0, space.size())
                .mapToObj(axis -> space.parameter(axis) + " = " + Text.number(space.value(axis, point[axis]), 4))
                .collect(Collectors.joining(", "));
    }

    private String limit() {
        Set<Edge> edges = Set.copyOf(optimum.edges());
        return hints.limits().stream()
                .filter(limit -> optimum.summit().kind() == Kind.OUT_OF_RANGE
                        ? edges.containsAll(limit.edges())
                        : edges.equals(limit.edges()))
                .map(limit -> "The family tends there to " + limit.model() + ". ")
                .findFirst()
                .orElse("");
    }

    private String running(List<Edge> edges) {
        return edges.isEmpty()
                ? "the parameters near an edge"
                : edges.stream()
                        .map(edge -> edge.parameter() + " -> " + destination(edge))
                        .collect(Collectors.joining(" and "));
    }

    private String destination(Edge edge) {
        Parameter parameter = optimum.space().parameters().stream()
                .filter(each -> each.name().equals(edge.parameter()))
                .findFirst()
                .orElseThrow();
        if (parameter.isThreshold() && edge.isUpper() != parameter.isUpperThreshold()) {
            return edge.isUpper() ? "the first failure" : "the last time";
        }
        return Text.number(
                edge.isUpper() ? parameter.domain().upper() : parameter.domain().lower());
    }

    private static String names(List<Edge> edges) {
        return edges.isEmpty()
                ? "the parameters"
                : edges.stream().map(Edge::parameter).collect(Collectors.joining(" and "));
    }
}
