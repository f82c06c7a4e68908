package io.lifetest.expressions;

import java.util.List;
import org.apiguardian.api.API;

/** Arithmetic as it was typed, before any rewriting. */
@API(status = API.Status.EXPERIMENTAL)
public sealed interface Syntax {
    /** A number, which is infinite only as the end of a range. */
    record Numeral(double value) implements Syntax {}

    /** The time, a parameter, or the constant e or pi. */
    record Name(String name) implements Syntax {}

    /** Takes the function's usual name, such as {@code pnorm} where {@code Φ} was typed. */
    record Call(String function, List<Syntax> arguments) implements Syntax {}

    record Bracketed(Syntax inner) implements Syntax {}

    record Negated(Syntax operand) implements Syntax {}

    record Operation(Syntax left, Operator operator, Syntax right) implements Syntax {}

    /** What joins two operands. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER
    }
}
