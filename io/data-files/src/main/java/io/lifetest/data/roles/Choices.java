package io.lifetest.data.roles;

import io.lifetest.data.dates.DateOptions;
import io.lifetest.data.table.CellTypes;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about a table's columns.
 *
 * @param assignments each as {@code ROLE=NAME}
 * @param by the column that splits the rows into groups
 * @param conditions the columns of conditions; the optional ones are such if they are there
 */
public record Choices(
        List<String> assignments,
        Optional<String> by,
        Optional<String> causes,
        List<String> conditions,
        List<String> optionalConditions,
        Optional<String> failureCode,
        List<String> censoredCodes,
        boolean isReadout,
        DateOptions dating) {
    public Choices {
        failureCode = failureCode.map(CellTypes::of).map(Outcome::code);
        censoredCodes =
                censoredCodes.stream().map(CellTypes::of).map(Outcome::code).toList();
    }

    boolean hasCodes() {
        return failureCode.isPresent() || !censoredCodes.isEmpty();
    }
}
