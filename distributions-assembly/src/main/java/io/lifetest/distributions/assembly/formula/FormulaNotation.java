package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Notation;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A family typed as one of its functions. */
abstract class FormulaNotation implements Notation {
    private final String id;
    private final String noun;
    private final String example;

    FormulaNotation(String id, String noun, String example) {
        this.id = id;
        this.noun = noun;
        this.example = example;
    }

    abstract FormulaFamily family(String familyId, Formula formula);

    /** Returns whether the function grows with time. */
    boolean rises() {
        return true;
    }

    /** Returns whether it is the hazard or the density, which need only not be negative. */
    boolean isRate() {
        return false;
    }

    final String noun() {
        return noun;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return "The " + noun + ", as in '" + id + ": " + example + "'";
    }

    @Override
    public final Model read(String text) {
        Formula formula = new Formula(text);
        if (!formula.value.usesTime
                && !(isRate()
                        && formula.parameters().stream()
                                .noneMatch(parameter -> parameter.name().equals("t")))) {
            throw new InputException(
                    "The " + noun + " " + Text.quote(text) + " does not depend on the time; call the time x.");
        }
        // A fixed value belongs to the model, which adds it to its own text.
        String unfixed = Arrays.stream(text.split(";", -1))
                .filter(clause -> !clause.isBlank() && !clause.matches("[^<>]*=.*"))
                .collect(Collectors.joining(";"));
        FormulaFamily family = family(id + ": " + unfixed, formula);
        Model model = Model.of(family).fix(formula.fixed());
        FormulaValidator.check(this, family, formula.value, model);
        return family.quickerForm()
                .map(quicker -> Model.of(quicker).fix(formula.fixed()))
                .orElse(model);
    }
}
