package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a table of conditions from typed settings. */
final class ConditionsParser {
    private ConditionsParser() {}

    static Conditions parse(List<String> settings) {
        List<List<Spec.Argument>> rows = new ArrayList<>();
        for (String setting : settings) {
            List<Spec.Argument> given = Spec.parseArguments(setting);
            int[] lengths = given.stream()
                    .filter(each -> each.value() instanceof Value.Series)
                    .mapToInt(each -> ((Value.Series) each.value()).numbers().size())
                    .distinct()
                    .toArray();
            if (lengths.length > 1 || (lengths.length == 1 && lengths[0] == 0)) {
                throw new InputException("In " + Text.quote(setting)
                        + ", the lists are empty or differ in length; give each a value for every level.");
            }
            IntStream.range(0, lengths.length == 0 ? 1 : lengths[0])
                    .forEach(i ->
                            rows.add(given.stream().map(each -> item(each, i)).toList()));
        }
        return rows.isEmpty() ? Conditions.NONE : table(rows);
    }

    static Conditions table(List<List<Spec.Argument>> settings) {
        List<String> columns = settings.get(0).stream().map(Spec.Argument::key).toList();
        Conditions.Builder builder = Conditions.builder(columns);
        for (List<Spec.Argument> setting : settings) {
            String text = Text.quote(Conditions.describe(setting));
            List<String> keys = setting.stream().map(Spec.Argument::key).toList();
            if (keys.contains("") || keys.stream().distinct().count() < keys.size()) {
                throw new InputException(
                        text + " does not name each condition once; write it like celsius=80, volts=5.");
            }
            if (keys.size() != columns.size() || !keys.containsAll(columns)) {
                throw new InputException(
                        text + " names other conditions than the first; give each " + String.join(", ", columns) + ".");
            }
            for (Spec.Argument each : setting) {
                if (each.value() instanceof Value.Scalar scalar) {
                    builder.set(columns.indexOf(each.key()), scalar.number());
                } else if (each.value() instanceof Spec word && word.arguments().isEmpty()) {
                    builder.set(columns.indexOf(each.key()), word.name());
                } else {
                    throw new InputException("In " + text + ", " + each.key()
                            + " must be one number or word; put double quotes around any other text.");
                }
            }
            int known = builder.size;
            if (builder.endRow(0) <= known) {
                throw new InputException(text + " is given twice; give each level once.");
            }
        }
        builder.rows = 0;
        return builder.build();
    }

    private static Spec.Argument item(Spec.Argument given, int place) {
        return given.value() instanceof Value.Series series
                ? new Spec.Argument(
                        given.key(), new Value.Scalar(series.numbers().get(place)))
                : given;
    }
}
