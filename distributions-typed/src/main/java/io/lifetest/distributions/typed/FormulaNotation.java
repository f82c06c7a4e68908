package io.lifetest.distributions.typed;

import io.lifetest.api.model.Model;
import io.lifetest.api.model.Notation;
import io.lifetest.expressions.TypedFormula;

/** A family typed as one of its functions. */
abstract class FormulaNotation implements Notation {
    private final TypedFormula function;
    private final String example;

    FormulaNotation(TypedFormula function, String example) {
        this.function = function;
        this.example = example;
    }

    @Override
    public final String id() {
        return function.id();
    }

    @Override
    public final String summary() {
        return "The " + function.noun() + ", as in '" + id() + ": " + example + "'";
    }

    @Override
    public final Model read(String text) {
        return function.read(text);
    }
}
