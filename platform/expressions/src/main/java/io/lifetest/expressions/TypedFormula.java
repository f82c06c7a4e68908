package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Antiderivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Ratios;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.typed.FormulaValidator;
import io.lifetest.expressions.typed.IntegralInHazard;
import io.lifetest.expressions.typed.IntegratedDensity;
import io.lifetest.expressions.typed.IntegratedHazard;
import io.lifetest.expressions.typed.TailInDensity;
import io.lifetest.expressions.typed.TypedFamily;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The functions by which a family can be typed. */
@API(status = API.Status.EXPERIMENTAL)
public enum TypedFormula {
    CDF("cdf", "cdf"),
    SURVIVAL("survival", "survival function"),
    CUMULATIVE_HAZARD("cumhazard", "cumulative hazard (cumhazard)"),
    HAZARD("hazard", "hazard"),
    DENSITY("pdf", "density (pdf)");

    private final String id;
    private final String noun;

    TypedFormula(String id, String noun) {
        this.id = id;
        this.noun = noun;
    }

    /** Returns the word before the colon. */
    public String id() {
        return id;
    }

    public String noun() {
        return noun;
    }

    /**
     * Reads the text after the colon.
     *
     * @throws InputException if it is malformed or does not describe a distribution
     */
    public Model read(String text) {
        Formula formula = new Formula(text);
        boolean isRate = this == HAZARD || this == DENSITY;
        if (!formula.value.usesTime
                && !(isRate
                        && formula.parameters().stream()
                                .noneMatch(parameter -> parameter.name().equals("t")))) {
            throw new InputException(
                    "The " + noun + " " + Text.quote(text) + " does not depend on the time; call the time x.");
        }
        // A fixed value belongs to the model, which adds it to its own text.
        String familyId = id + ": "
                + Arrays.stream(text.split(";", -1))
                        .filter(clause -> !clause.isBlank() && !clause.matches("[^<>]*=.*"))
                        .collect(Collectors.joining(";"));
        TypedFamily family = family(familyId, formula);
        FormulaValidator.check(
                new FormulaValidator.Typed(noun, isRate, this != SURVIVAL),
                family,
                Model.of(family).fix(formula.fixed()));
        Optional<Node> tail =
                family instanceof IntegratedDensity density ? TailInDensity.logSurvival(density) : Optional.empty();
        return Model.of(tail.<TypedFamily>map(found -> new ClosedForm(familyId, formula, found))
                        .orElse(family))
                .fix(formula.fixed());
    }

    private TypedFamily family(String familyId, Formula formula) {
        Algebra algebra = formula.algebra;
        Node value = Ratios.pastStart(algebra, formula.lower, formula.value);
        return switch (this) {
            case CDF -> new ClosedForm(familyId, formula, algebra.log(algebra.oneMinus(value)));
            case SURVIVAL -> new ClosedForm(familyId, formula, algebra.log(value));
            case CUMULATIVE_HAZARD -> new ClosedForm(familyId, formula, algebra.negate(value));
            case HAZARD -> ofHazard(familyId, formula);
            case DENSITY -> new IntegratedDensity(familyId, formula);
        };
    }

    private static TypedFamily ofHazard(String familyId, Formula formula) {
        if (formula.lower.is(Double.NEGATIVE_INFINITY)) {
            throw new InputException(
                    "A hazard is integrated from the start of its support, which must be finite; type the cumulative hazard, the cdf or the density.");
        }
        Algebra algebra = formula.algebra;
        return new Antiderivative(algebra, formula.lower, term -> Optional.empty())
                .of(formula.value)
                .<TypedFamily>map(integral -> new ClosedForm(
                        familyId, formula, algebra.negate(integral), Optional.of(algebra.log(formula.value))))
                // After a substitution the hazard is derived anew, since one typed as a density over a survival
                // function cancels in its tail.
                .or(() -> new Antiderivative(algebra, formula.lower, term -> IntegralInHazard.of(formula, term))
                        .of(formula.value)
                        .map(integral -> new ClosedForm(familyId, formula, algebra.negate(integral))))
                .orElseGet(() -> new IntegratedHazard(familyId, formula));
    }
}
