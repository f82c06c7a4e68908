package io.lifetest.structures;

import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a reader should know of a model's conditions and coefficients. */
@API(status = API.Status.EXPERIMENTAL)
public final class EffectSummary {
    /** More settings than this are covariates, not the levels of a test. */
    private static final int MOST_LEVELS = 12;

    private final Effects effects;
    private final List<Setting> meanings;

    /** Tells the levels that have an acceleration factor. */
    private final Predicate<List<Spec.Argument>> isAccelerated;

    private final Conditions groups;
    private final Conditions settings;

    /**
     * A numeric condition and the range over which it was tested.
     *
     * @param term as the first effect that names the column writes it
     * @param use NaN if none was given
     * @param extrapolation how far use lies outside the range, in widths of the range on the term's scale; 0 inside it
     * @param isLogarithmic whether the term is straight in the condition's logarithm, over the tested range
     */
    public record Stress(
            String column,
            String term,
            double least,
            double greatest,
            double use,
            double extrapolation,
            boolean isLogarithmic) {}

    EffectSummary(Effects effects, Design design, StressHistory history, boolean hasPositiveTimes) {
        // On the whole line, as for logarithms, a ratio of medians is no factor of life.
        this(
                effects,
                meaningsIn(design),
                level -> hasPositiveTimes
                        && Vectors.largest(design.rowAt(effects.complete(level)).terms()) > 0,
                history.groups(),
                history.settings());
    }

    private EffectSummary(
            Effects effects,
            List<Setting> meanings,
            Predicate<List<Spec.Argument>> isAccelerated,
            Conditions groups,
            Conditions settings) {
        this.effects = effects;
        this.meanings = meanings;
        this.isAccelerated = isAccelerated;
        this.groups = groups;
        this.settings = settings;
    }

    /** Returns the summary of a family under effects, with competing causes or without. */
    public static Optional<EffectSummary> of(LifetimeDistribution family) {
        if (family instanceof CauseModel causes) {
            return causes.anyEffects().map(any -> ofCauses(causes, any));
        }
        return family instanceof EffectModel model ? Optional.of(model.overview()) : Optional.empty();
    }

    /** Each cause has its own acceleration, so the unit has no one factor. */
    private static EffectSummary ofCauses(CauseModel model, EffectModel any) {
        List<Setting> meanings = new ArrayList<>();
        for (Component cause : model.components()) {
            for (Setting own : of(cause.family()).map(EffectSummary::meanings).orElse(List.of())) {
                String name = model.parameters()
                        .get(cause.places()[Model.of(cause.family()).indexOf(own.key())])
                        .name();
                meanings.add(new Setting(name, name, own.value()));
            }
        }
        return new EffectSummary(
                model.effects(),
                meanings.stream().distinct().toList(),
                level -> false,
                any.conditions(),
                any.settings());
    }

    public Effects effects() {
        return effects;
    }

    /** Returns what the groups stand for. */
    public Conditions groups() {
        return groups;
    }

    /** Returns every set of constant conditions that was tested, in the columns that the effects name. */
    public List<List<Spec.Argument>> settings() {
        return IntStream.rangeClosed(1, settings.size()).mapToObj(this::named).toList();
    }

    public List<Stress> stresses() {
        Conditions use = Conditions.of(List.of(effects.use()));
        Map<String, Stress> byColumn = new LinkedHashMap<>();
        effects.variables().filter(variable -> !variable.isFactorIn(settings)).forEach(variable -> {
            DoubleSummaryStatistics range = variable.range(settings);
            double at = use.find(variable.column()).stream()
                    .mapToDouble(place -> use.number(place, 1))
                    .findFirst()
                    .orElse(Double.NaN);
            TermKind.Term term = variable.term();
            double nearest = Math.max(range.getMin(), Math.min(range.getMax(), at));
            double beyond = at == nearest
                    ? 0
                    : (term.value(at) - term.value(nearest))
                            / (term.value(range.getMax()) - term.value(range.getMin()));
            byColumn.putIfAbsent(
                    variable.column(),
                    new Stress(
                            variable.column(),
                            variable.text(),
                            range.getMin(),
                            range.getMax(),
                            at,
                            Math.abs(beyond),
                            isLogarithmic(term, range.getMin(), range.getMax())));
        });
        return List.copyOf(byColumn.values());
    }

    private static boolean isLogarithmic(TermKind.Term term, double least, double greatest) {
        if (!(least > 0 && least < greatest)) {
            return false;
        }
        double share = (term.value(Math.sqrt(least * greatest)) - term.value(least))
                / (term.value(greatest) - term.value(least));
        return Math.abs(share - 0.5) < 1e-9;
    }

    /** Says what some coefficients stand for, under their names. */
    public List<Setting> meanings() {
        return meanings;
    }

    private static List<Setting> meaningsIn(Design design) {
        return design.regressors().stream()
                .filter(regressor -> regressor.target() == design.life())
                .flatMap(
                        regressor -> regressor
                                .numericVariable()
                                .flatMap(variable -> variable.term().meaning())
                                .stream()
                                .map(meaning -> new Setting(regressor.name(), regressor.name(), meaning)))
                .toList();
    }

    /** Returns whether the groups are few enough to be shown one by one. */
    public boolean hasLevels() {
        return groups.size() <= MOST_LEVELS;
    }

    /** Returns a value for every column: that of use, or else the middle one of those tested. */
    public List<Spec.Argument> typicalConditions() {
        int stride = 1 + settings.size() / 1000;
        return effects.columns().stream()
                .map(name -> effects.use().stream()
                        .filter(given -> given.key().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseGet(() -> {
                            int place = settings.find(name).orElseThrow();
                            List<Integer> order = IntStream.iterate(
                                            1, group -> group <= settings.size(), group -> group + stride)
                                    .boxed()
                                    .sorted(Comparator.comparingDouble(group -> settings.number(place, group)))
                                    .toList();
                            return settings.setting(order.get(order.size() / 2)).get(place);
                        }))
                .toList();
    }

    /** Returns the tested settings in the effects' columns, or none if they are too many to be levels. */
    public List<List<Spec.Argument>> levels() {
        return settings.size() > MOST_LEVELS
                ? List.of()
                : settings().stream().distinct().toList();
    }

    /** Returns a setting, counted from 1, in the columns that the effects name. */
    private List<Spec.Argument> named(int setting) {
        return settings.setting(setting).stream()
                .filter(each -> effects.columns().stream().anyMatch(each.key()::equalsIgnoreCase))
                .toList();
    }

    /** Adds to some quantities the acceleration factor of each level, if stresses set the levels apart from known use conditions. */
    public List<Quantity> withAccelerationFactors(List<Quantity> asked) {
        Set<Spec> known = asked.stream()
                .map(Quantity::name)
                .filter(name -> name.startsWith("acceleration"))
                .map(Spec::parse)
                .collect(Collectors.toSet());
        return Stream.concat(
                        asked.stream(),
                        accelerationFactors().stream().filter(factor -> !known.contains(Spec.parse(factor.name()))))
                .toList();
    }

    private List<Quantity> accelerationFactors() {
        if (!effects.hasWholeUse() || stresses().isEmpty()) {
            return List.of();
        }
        return levels().stream()
                .filter(isAccelerated)
                .map(level -> Quantities.parse("acceleration(" + new Spec("at", level) + ")"))
                .toList();
    }
}
