package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How conditions change a law, for any family: effects such as {@code life ~ arrhenius(celsius)}, the use conditions that they
 * are measured from, and perhaps a stress schedule. It is immutable. Bad input is an {@link InputException}.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Effects {
    /** No effects, which leaves a model as it is. */
    public static final Effects NONE = new Effects(List.of(), List.of(), Optional.empty());

    private static final int FEW_SETTINGS = 2000;

    private final List<Effect> effects;
    private final List<Spec.Argument> use;
    private final Optional<Conditions> schedule;

    /** The columns that act on other causes of failure, and so may be named too. */
    private final List<String> elsewhere;

    private Effects(List<Effect> effects, List<Spec.Argument> use, Optional<Conditions> schedule) {
        this(effects, use, schedule, List.of());
    }

    private Effects(
            List<Effect> effects, List<Spec.Argument> use, Optional<Conditions> schedule, List<String> elsewhere) {
        this.elsewhere = elsewhere;
        this.effects = effects;
        this.use = use;
        this.schedule = schedule;
    }

    /** Reads effects, each as {@code TARGET ~ TERM + …}. With none, a model is left as it is. */
    public static Effects of(List<String> formulas, Catalog catalog) {
        return new Effects(new EffectParser(kinds(catalog)).read(formulas), List.of(), Optional.empty());
    }

    /** Returns the terms that an effect can name, the built-in ones first; {@code factor} is one more. */
    public static List<Described> terms(Catalog catalog) {
        return List.copyOf(kinds(catalog));
    }

    /** Measures the terms from conditions such as {@code celsius=40, volts=5}, which the baseline then describes. */
    public Effects atUse(String conditions) {
        if (isEmpty()) {
            throw InputException.of(
                    "Use conditions need an effect; add one, as with ",
                    Message.option("effect", "life ~ arrhenius(celsius)"),
                    ".");
        }
        List<Spec.Argument> given = Spec.parseArguments(conditions);
        requireKnown(Conditions.of(List.of(given)));
        return new Effects(effects, given, schedule);
    }

    /** Makes some conditions change in steps. The table has the column {@code from}, perhaps {@code to}, and a row for each step. */
    public Effects underStress(Conditions steps) {
        if (steps.find(StressHistory.FROM).isEmpty()) {
            throw new InputException(
                    "The stress schedule has no column from; add it, with the time at which each step starts.");
        }
        if (columns().stream().noneMatch(name -> steps.find(name).isPresent())) {
            throw InputException.of(
                    "No effect names a column of the stress schedule, which has " + String.join(", ", steps.columns())
                            + "; give it a column for each stress, and an effect, as with ",
                    Message.option("effect", "life ~ log(volts)"),
                    ".");
        }
        return new Effects(effects, use, Optional.of(steps));
    }

    /** Returns the same effects with no schedule. */
    public Effects atConstantStress() {
        return new Effects(effects, use, Optional.empty());
    }

    /** Returns other effects under the same schedule, and those of the use conditions that they name. */
    public Effects withFormulas(List<String> formulas, Catalog catalog) {
        Effects other = of(formulas, catalog);
        return new Effects(
                other.effects,
                use.stream().filter(given -> other.names(given.key())).toList(),
                schedule);
    }

    public boolean isEmpty() {
        return effects.isEmpty();
    }

    /** Returns each effect as text, with its crossings written out. */
    public List<String> formulas() {
        return effects.stream().map(Effect::toString).toList();
    }

    public List<Spec.Argument> use() {
        return use;
    }

    /** Returns whether the use conditions give every column a value. */
    public boolean hasWholeUse() {
        return columns().stream()
                .allMatch(name -> use.stream().anyMatch(given -> given.key().equalsIgnoreCase(name)));
    }

    public Optional<Conditions> schedule() {
        return schedule;
    }

    /** Returns every column that an effect names. */
    public List<String> columns() {
        Map<String, String> byKey = new LinkedHashMap<>();
        effects.stream()
                .flatMap(Effect::variables)
                .forEach(each -> byKey.putIfAbsent(each.column().toLowerCase(Locale.ROOT), each.column()));
        return List.copyOf(byKey.values());
    }

    /** Returns the first term that names a column, unless that is a factor. */
    public Optional<TermKind.Term> termOf(String column) {
        return variables()
                .filter(variable -> variable.column().equalsIgnoreCase(column))
                .findFirst()
                .filter(variable -> !variable.function().equals(Variable.FACTOR))
                .map(Variable::term);
    }

    /** Returns the columns that the data must have, since no schedule gives them. */
    public List<String> recordedColumns() {
        return columns().stream()
                .filter(name ->
                        schedule.filter(steps -> steps.find(name).isPresent()).isEmpty())
                .toList();
    }

    /** Returns the schedule's columns. Any that the data have too say which steps each unit took. */
    public List<String> scheduledColumns() {
        return schedule.map(StressHistory::stresses).orElse(List.of());
    }

    /** Returns the model of units whose groups stand for some conditions. The baseline's fixed values stay fixed. */
    public Model model(Model baseline, Conditions groups) {
        return model(baseline, groups, List.of());
    }

    /** Does the same, and fixes more parameters. A term whose coefficient is fixed need not vary in the data. */
    public Model model(Model baseline, Conditions groups, List<Spec.Argument> fixed) {
        if (isEmpty() && groups.columns().isEmpty() && schedule.isEmpty()) {
            return baseline.fix(fixed);
        }
        for (String name : recordedColumns()) {
            if (groups.find(name).isEmpty()) {
                throw groups.columns().isEmpty()
                        ? InputException.of(
                                "The effects need the levels of " + name + "; give them, as with ",
                                Message.option("levels", name + "=[60, 80]"),
                                ".")
                        : InputException.unknown("column", name, groups.columns());
            }
        }
        StressHistory history = schedule.map(steps -> StressHistory.under(steps, groups))
                .orElseGet(() -> StressHistory.constant(groups));
        List<Regressor> regressors = effects.stream()
                .flatMap(effect -> Regressor.of(effect, targetOf(effect, baseline, groups), history).stream())
                .toList();
        Design design =
                new Design(regressors, baseline.parameters().size(), history.settings(), Conditions.of(List.of(use)));
        variables()
                .forEach(variable -> variable.requirePlausible(
                        groups.find(variable.column()).isPresent() ? groups : schedule.orElseThrow()));
        double[] held = regressors.stream()
                .mapToDouble(regressor -> fixed.stream()
                        .filter(given -> given.key().equals(regressor.name()) && given.value() instanceof Value.Scalar)
                        .mapToDouble(given -> ((Value.Scalar) given.value()).number())
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
        Model own = baseline.fix(fixed.stream()
                .filter(given -> baseline.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(given.key())))
                .toList());
        Model model = Model.of(new EffectModel(this, own, history, design, held));
        for (int i = 0; i < baseline.parameters().size(); i++) {
            model = baseline.isFree(i)
                    ? model
                    : model.fix(baseline.parameters().get(i).name(), baseline.fixedValues()[i]);
        }
        model = model.fix(fixed);
        IntStream.range(0, design.targets()).forEach(target -> requireEstimable(design, target, held));
        return model;
    }

    @Override
    public String toString() {
        return String.join("; ", formulas());
    }

    /** Returns the effects on one of some causes: those whose target starts with its name, and those that name none. */
    public Effects onCause(String cause, List<String> causes) {
        Map<String, List<List<Variable>>> byTarget = new LinkedHashMap<>();
        for (Effect effect : effects) {
            Optional<String> owner = causes.stream()
                    .filter(name -> effect.target().startsWith(name + "."))
                    .max(Comparator.comparingInt(String::length));
            if (owner.orElse(cause).equals(cause)) {
                byTarget.computeIfAbsent(
                                effect.target().substring(owner.isPresent() ? cause.length() + 1 : 0),
                                first -> new ArrayList<>())
                        .addAll(effect.products());
            }
        }
        return new Effects(
                byTarget.entrySet().stream()
                        .map(each -> Effect.of(each.getKey(), each.getValue().stream()))
                        .toList(),
                use,
                schedule,
                columns());
    }

    /** A coefficient's name starts with its target's. */
    boolean mayHaveCoefficient(String name) {
        return effects.stream().anyMatch(effect -> name.startsWith(effect.target() + "."));
    }

    /** Returns some conditions as a table of one row, with those of use for the rest. */
    Conditions complete(List<Spec.Argument> conditions) {
        Conditions given = requireKnown(Conditions.of(List.of(conditions)));
        Conditions all = Conditions.of(List.of(Stream.concat(
                        conditions.stream(),
                        use.stream().filter(each -> given.find(each.key()).isEmpty()))
                .toList()));
        List<String> missing =
                columns().stream().filter(name -> all.find(name).isEmpty()).toList();
        if (!missing.isEmpty()) {
            String example =
                    missing.stream().limit(4).map(name -> name + "=...").collect(Collectors.joining(", "));
            throw InputException.of(
                    "There is no value of " + String.join(", ", missing)
                            + " to take this at; give the use conditions, as with ",
                    Message.option("use", example),
                    ".");
        }
        return all;
    }

    Stream<Variable> variables() {
        return effects.stream().flatMap(Effect::variables);
    }

    private boolean names(String column) {
        return columns().stream().anyMatch(column::equalsIgnoreCase);
    }

    private Conditions requireKnown(Conditions given) {
        for (String name : given.columns()) {
            if (!names(name) && elsewhere.stream().noneMatch(name::equalsIgnoreCase)) {
                throw InputException.unknown("condition", name, columns());
            }
        }
        return given;
    }

    private int targetOf(Effect effect, Model baseline, Conditions groups) {
        List<String> names = Stream.concat(
                        baseline.parameters().stream().map(Parameter::name), Stream.of(Effect.LIFE, Effect.HAZARD))
                .toList();
        int target = names.lastIndexOf(effect.target());
        if (target < 0) {
            throw InputException.unknown("target of an effect", effect.target(), names);
        }
        if (target < baseline.parameters().size()
                && effect.variables()
                        .anyMatch(variable -> groups.find(variable.column()).isEmpty())) {
            throw new InputException(
                    "An effect on " + effect.target() + " has no meaning while the stress changes; put it on life"
                            + " for cumulative exposure, or on hazard for a tampered failure rate.");
        }
        return target;
    }

    /** Terms that are independent in some settings are so in all, which spares a long table most of its products. */
    private static boolean areIndependentInAFew(Design design, int target, double[] held) {
        TermSpace space = new TermSpace(true);
        return Arrays.stream(design.placesOf(target))
                .filter(j -> Double.isNaN(held[j]))
                .mapToObj(design::column)
                .allMatch(column -> space.add(Arrays.copyOf(column, Math.min(column.length, FEW_SETTINGS)))
                        .isEmpty());
    }

    private static void requireEstimable(Design design, int target, double[] held) {
        if (areIndependentInAFew(design, target, held)) {
            return;
        }
        TermSpace space = new TermSpace(true);
        List<String> names = new ArrayList<>();
        for (int j : design.placesOf(target)) {
            String name = design.regressors().get(j).name();
            if (Double.isNaN(held[j])) {
                space.add(design.column(j)).ifPresent(others -> {
                    throw InputException.inData(
                            others.length == 0
                                    ? Message.of(
                                            "The term of " + name
                                                    + " is constant over the data, so its effect cannot be told; remove it, or give"
                                                    + " its coefficient with ",
                                            Message.option("fix", name + "=VALUE"),
                                            ".")
                                    : Message.of(
                                            "The term of " + name + " is collinear with "
                                                    + Arrays.stream(others)
                                                            .mapToObj(names::get)
                                                            .collect(Collectors.joining(" and "))
                                                    + ": it follows from them in every row, so their effects cannot be told apart; remove one, or test more levels."));
                });
                names.add(name);
            }
        }
    }

    private static List<TermKind> kinds(Catalog catalog) {
        return Stream.concat(BuiltInTerms.ALL.stream(), catalog.terms().stream())
                .toList();
    }
}
