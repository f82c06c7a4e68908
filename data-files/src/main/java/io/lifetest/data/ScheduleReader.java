package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Conditions;
import io.lifetest.data.roles.ColumnNames;
import io.lifetest.data.roles.ConditionReader;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Table;
import java.util.List;

/** Reads the steps of a stress schedule. */
final class ScheduleReader {
    /** The column {@code from} tells the row of names, as that of the times does in a file of lifetimes. */
    static final ColumnNames NAMES = new ColumnNames(List.of("time=from"));

    private ScheduleReader() {}

    static Conditions read(RowSource source, ReadingOptions options) {
        Table table = new Table(source, NAMES);
        ConditionReader reader = ConditionReader.ofAll(
                table.names(), new DecimalSign(options.decimal, table.pointIsDoubtful()), table.firstRows());
        Conditions.Builder builder = reader.newTable();
        table.forEachRow(row -> reader.read(row, builder));
        Conditions steps = builder.build();
        if (steps.size() == 0) {
            throw new InputException("There are no steps; give a row for each.");
        }
        return steps;
    }
}
