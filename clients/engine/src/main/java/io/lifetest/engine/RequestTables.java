package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.data.DataColumn;
import io.lifetest.data.DataFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads the tables that come with a request. */
final class RequestTables {
    private RequestTables() {}

    static Map<String, DataFile> of(JsonNode tables) {
        Map<String, DataFile> files = new HashMap<>();
        Fields.members(tables, "tables")
                .forEach((name, columns) -> files.put(
                        name,
                        DataFile.of(
                                Fields.items(columns).stream()
                                        .map(RequestTables::column)
                                        .toList(),
                                name)));
        return files;
    }

    private static DataColumn column(JsonNode column) {
        String name = Fields.text(column.path("name"), "a column's name");
        double[] values = column.has("file")
                ? inFile(Fields.text(column.path("file"), "a column's file"))
                : numbers(column.path("values"), name);
        if (!column.has("levels")) {
            return DataColumn.ofNumbers(name, values);
        }
        DataColumn texts = DataColumn.ofTexts(
                name,
                Fields.items(column.path("levels")).stream()
                        .map(level -> Fields.text(level, "a level"))
                        .toList(),
                values);
        return Fields.isGiven(column.path("reference"))
                ? texts.withReference(Fields.text(column.path("reference"), "a reference"))
                : texts;
    }

    private static double[] numbers(JsonNode values, String name) {
        if (!values.isArray()) {
            throw Fields.wrong("the values of " + Text.quote(name), "a list");
        }
        double[] numbers = new double[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            JsonNode value = values.get(i);
            if (!value.isNumber() && !value.isNull()) {
                throw Fields.wrong("each value of " + Text.quote(name), "a number or null, with any texts as levels");
            }
            numbers[i] = value.isNull() ? Double.NaN : value.asDouble();
        }
        return numbers;
    }

    private static double[] inFile(String name) {
        try {
            Path file = Path.of(name);
            if (!Files.isRegularFile(file) || Files.size(file) % Double.BYTES != 0) {
                throw Fields.wrong("the column file " + name, "a plain file of eight bytes for each number");
            }
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            double[] numbers = new double[bytes.capacity() / Double.BYTES];
            bytes.asDoubleBuffer().get(numbers);
            return numbers;
        } catch (IOException unreadable) {
            throw new InputException("The column file " + name + " cannot be read (" + unreadable + ").");
        }
    }
}
