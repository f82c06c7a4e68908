package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.syntax.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A typed model as it was written, for whoever sets it as mathematics.
 *
 * @param ranges those that its clauses give to the time and to parameters
 * @param fixed the values that its clauses give
 */
@API(status = API.Status.EXPERIMENTAL)
public record WrittenFormula(TypedFormula function, Syntax value, List<Range> ranges, List<Spec.Argument> fixed) {
    /** A name between two ends. An end that no clause gives is 0 below, and infinity above. */
    public record Range(Syntax lower, boolean includesLower, String name, boolean includesUpper, Syntax upper) {}

    /**
     * Reads a spec such as {@code cdf: 1 - exp(-a*x)}, and gives nothing for one that is no {@link TypedFormula}.
     *
     * @throws InputException if the formula is malformed
     */
    public static Optional<WrittenFormula> of(Spec spec) {
        return Arrays.stream(TypedFormula.values())
                .filter(function -> function.id().equals(spec.name()))
                .findFirst()
                .flatMap(function -> spec.formula().map(text -> Formula.written(function, text)));
    }
}
