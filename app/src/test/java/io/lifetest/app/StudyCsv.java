package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A study's CSV, compared by its own Monte Carlo errors. Two runs share their samples, but need not share a sampler's draws. */
record StudyCsv(List<Map<String, String>> rows) {
    private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";
    private static final Set<String> FREE = Set.of("version", "dominated");

    /** In Monte Carlo errors. A method that draws nothing can differ only by its numerical tolerances. */
    private static final double WITH_DRAWS = 2;

    private static final double WITHOUT_DRAWS = 0.05;

    static StudyCsv read(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(COMMA_OUTSIDE_QUOTES, -1))
                .toList();
        return new StudyCsv(
                lines.stream().skip(1).map(cells -> byName(lines.get(0), cells)).toList());
    }

    void assertAgreesWith(StudyCsv released) {
        assertThat(rows).isNotEmpty().hasSameSizeAs(released.rows);
        for (int i = 0; i < rows.size(); i++) {
            for (String column : released.rows.get(i).keySet()) {
                if (!FREE.contains(column)) {
                    assertAgrees(rows.get(i), released.rows.get(i), column);
                }
            }
        }
    }

    private static void assertAgrees(Map<String, String> row, Map<String, String> released, String column) {
        String place = column + " of " + released.get("quantity") + " by " + released.get("estimator");
        String error = released.getOrDefault(column.endsWith("Mcse") ? column : column + "Mcse", "NA");
        if (!isNumber(error) || !isNumber(released.get(column))) {
            if (isNumber(released.get(column))) {
                double value = Double.parseDouble(released.get(column));
                assertThat(Double.parseDouble(row.get(column)))
                        .as(place)
                        .isCloseTo(value, within(1e-6 * Math.abs(value)));
            } else {
                assertThat(row.get(column)).as(place).isEqualTo(released.get(column));
            }
            return;
        }
        boolean draws = released.get("settings").matches("\"?method (bayes|importance).*")
                || released.get("predictor").equals("calibrated");
        // Where every interval covered the error is 0, yet other draws may make one miss.
        double oneMiss = draws && column.startsWith("coverage") ? 1 / Double.parseDouble(released.get("intervals")) : 0;
        assertThat(Double.parseDouble(row.get(column)))
                .as(place)
                .isCloseTo(
                        Double.parseDouble(released.get(column)),
                        within((draws ? WITH_DRAWS : WITHOUT_DRAWS) * Double.parseDouble(error) + oneMiss + 1e-9));
    }

    private static boolean isNumber(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");
    }

    private static Map<String, String> byName(String[] columns, String[] cells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            row.put(columns[i], cells[i]);
        }
        return row;
    }
}
