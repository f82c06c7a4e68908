package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Competing causes of failure, for any families: their names, the family of each, and the parameters that they have in common.
 * The causes are independent. It is immutable. Bad input is an {@link InputException}.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Causes {
    /** No causes, which leaves a model as it is. */
    public static final Causes NONE = new Causes(List.of(), Map.of(), List.of(), Masking.NONE);

    /** What a report must say of every result. */
    public static final String ASSUMPTION = "The causes are assumed to be independent, which such data cannot test.";

    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)\\s*(?:\"([^\"]+)\"|([^=]*[^=\\s]))\\s*=(.*\\S.*)");

    private final List<String> names;
    private final Map<String, Model> models;
    private final List<String> common;
    private final Masking masking;

    private Causes(List<String> names, Map<String, Model> models, List<String> common, Masking masking) {
        if (names.size() > CauseSet.MOST) {
            throw new InputException(
                    "There are " + names.size() + " causes, but a model can have " + CauseSet.MOST + "; merge some.");
        }
        this.names = List.copyOf(names);
        this.models = Map.copyOf(models);
        this.common = List.copyOf(common);
        this.masking = masking;
    }

    /** Takes the names of causes 1, 2 and so on. */
    public static Causes of(List<String> names) {
        return NONE.named(names);
    }

    /** Returns the same under these names. Any other cause that was given a family comes after them. */
    public Causes named(List<String> first) {
        for (String name : first) {
            if (name.isBlank()
                    || name.contains("|")
                    || name.equalsIgnoreCase(CauseSet.UNKNOWN)
                    || Collections.frequency(first, name) > 1) {
                throw new InputException("The cause " + Text.quote(name)
                        + " is empty, repeated or the mark of a masked one; give each cause a name of its own.");
            }
        }
        List<String> others =
                names.stream().filter(name -> !first.contains(name)).toList();
        others.forEach(name -> requireUnlike(name, first));
        return new Causes(Stream.concat(first.stream(), others.stream()).toList(), models, common, masking);
    }

    /** Returns the causes of a sample, whose names are these, and masks simulated tests as that sample is masked. */
    public Causes seenIn(Sample sample, List<String> recorded) {
        Causes all = named(recorded);
        return all.isEmpty() ? all : all.withMasking(Masking.seenIn(sample, all.names.size()));
    }

    /** Gives a cause its own family, in place of the one that all the others have. */
    public Causes withModel(String cause, Model model) {
        Map<String, Model> more = new HashMap<>(models);
        more.put(cause, model);
        Causes known = names.contains(cause)
                ? this
                : named(Stream.concat(names.stream(), Stream.of(cause)).toList());
        return new Causes(known.names, more, common, masking);
    }

    /** Does the same for a text such as {@code seal=lognormal}. */
    public Causes withModel(String assignment, Catalog catalog) {
        Matcher parts = ASSIGNMENT.matcher(assignment);
        if (!parts.matches()) {
            throw new InputException(
                    Text.quote(assignment) + " does not give a cause its model; write it like seal=lognormal.");
        }
        String cause = Objects.requireNonNullElse(parts.group(1), parts.group(2));
        if (models.containsKey(cause)) {
            throw new InputException("The cause " + cause + " has two models; give it one.");
        }
        return withModel(
                cause, catalog.model(Objects.requireNonNull(parts.group(3)).strip()));
    }

    /** Makes a parameter or coefficient the same for every cause that has it. */
    public Causes withCommon(String parameter) {
        return new Causes(
                names,
                models,
                Stream.concat(common.stream(), Stream.of(parameter)).distinct().toList(),
                masking);
    }

    public Causes withMasking(Masking other) {
        return new Causes(names, models, common, other);
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public List<String> names() {
        return names;
    }

    /** Returns the family that a cause was given, if it has one of its own. */
    public Optional<Model> modelOf(String cause) {
        return Optional.ofNullable(models.get(cause));
    }

    public List<String> common() {
        return common;
    }

    public Masking masking() {
        return masking;
    }

    /** Returns the model in which every cause without a family of its own has this one. */
    public Model model(Model usual) {
        return model(usual, Effects.NONE, Conditions.NONE, List.of());
    }

    /**
     * Does the same under effects, with some parameters fixed. Every cause gets coefficients of its own, and a target such as
     * {@code seal.life} is one cause's alone. A name to fix that has no cause in front holds for all of them.
     */
    public Model model(Model usual, Effects effects, Conditions groups, List<Spec.Argument> fixed) {
        if (isEmpty()) {
            if (!common.isEmpty() || masking != Masking.NONE) {
                throw InputException.of(
                        "Common parameters and masking need causes of failure; name them with ",
                        Message.option("causes"),
                        ".");
            }
            return effects.model(usual, groups, fixed);
        }
        Set<Spec.Argument> used = new HashSet<>();
        List<Model> baselines =
                names.stream().map(name -> modelOf(name).orElse(usual)).toList();
        List<Model> own = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Effects acting = effects.onCause(names.get(i), names);
            try {
                own.add(acting.model(
                        baselines.get(i), groups, fixedFor(names.get(i), baselines.get(i), acting, fixed, used)));
            } catch (InputException fault) {
                throw effects.isEmpty() || fault.isAboutData() ? fault : fault.in("For the cause " + names.get(i));
            }
        }
        CauseLayout layout = new CauseLayout(names, own, common);
        return layout.withFixedValues(Model.of(new CauseModel(this, baselines, effects, layout, CauseSet.NONE)))
                .fix(fixed.stream().filter(given -> !used.contains(given)).toList());
    }

    @Override
    public String toString() {
        return String.join(", ", names);
    }

    private static List<Spec.Argument> fixedFor(
            String cause, Model baseline, Effects effects, List<Spec.Argument> fixed, Set<Spec.Argument> used) {
        List<Spec.Argument> own = new ArrayList<>();
        for (Spec.Argument given : fixed) {
            String name = given.key().startsWith(cause + ".") ? given.key().substring(cause.length() + 1) : given.key();
            if (effects.mayHaveCoefficient(name)
                    || baseline.parameters().stream()
                            .anyMatch(each -> each.name().equals(name))) {
                own.add(new Spec.Argument(name, given.value()));
                used.add(given);
            }
        }
        return own;
    }

    /** A cause may have had no failure, but a slip in a name must not pass for such a one. Numbered names are all near. */
    private static void requireUnlike(String name, List<String> known) {
        Text.nearest(name, known)
                .filter(near -> !near.replaceAll("\\d", "").equals(name.replaceAll("\\d", "")))
                .filter(near -> name.length() > 2 || near.equalsIgnoreCase(name))
                .ifPresent(near -> {
                    throw new InputException("Unknown cause " + Text.quote(name) + "; did you mean " + Text.quote(near)
                            + "? For a cause that never struck, add a row for it with a count of 0.");
                });
    }
}
