package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The first row of a data file: which column is where. */
final class Header {
    /** Ignoring a column like these would count censored units as failures, or many units as one. */
    private static final Pattern MEANINGFUL = Pattern.compile(
            ".*(cens|event|stat(e|us)|fail|suspen|withdr|remov|count|freq|quantit|weight|trunc|entry|time).*"
                    + "|delta|dead|died|qty|[rndw]");

    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final List<String> ignored = new ArrayList<>();
    private final List<String> titles;
    private final OptionalInt groupPlace;

    /** Takes the row's cells, and the name of any column that splits the file into groups. */
    Header(List<String> cells, Optional<String> by) {
        titles = cells.stream()
                .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
                .toList();
        groupPlace = by.stream().mapToInt(this::placeOfGroups).findFirst();
        for (int place = 0; place < titles.size(); place++) {
            String title = titles.get(place);
            Optional<Column> column = Arrays.stream(Column.values())
                    .filter(known -> known.title().equals(title))
                    .findFirst();
            if (column.isPresent() && places.put(column.get(), place) != null) {
                throw new InputException("The column " + title + " appears twice; remove or rename one.");
            }
            if (column.isEmpty() && !title.isEmpty() && place != groupPlace.orElse(-1)) {
                ignored.add(cells.get(place).strip());
            }
        }
        requireTimes();
        ignored.forEach(Header::requireHarmless);
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Returns a column's cell in a row, without surrounding space. */
    String cell(List<String> row, Column column) {
        int place = places.getOrDefault(column, row.size());
        return place < row.size() ? row.get(place).strip() : "";
    }

    boolean isGrouped() {
        return groupPlace.isPresent();
    }

    /** Returns a row's group, which is empty when the file is not split. */
    String group(List<String> row) {
        int place = groupPlace.orElse(row.size());
        String group = place < row.size() ? row.get(place).strip() : "";
        if (isGrouped() && group.isEmpty()) {
            throw new InputException("The column " + titles.get(place) + " is empty; give every row its group.");
        }
        return group;
    }

    /** Refuses a row with a cell under no name, which is how a decimal comma shows. */
    void requireFits(List<String> row) {
        if (row.stream().skip(titles.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new InputException("The row has " + row.size() + " cells but the first row names "
                    + Text.count(titles.size(), "column") + "; write numbers with a decimal point and no commas.");
        }
        // An unnamed first column holds the row names that R and pandas write.
        for (int place = 1; place < Math.min(row.size(), titles.size()); place++) {
            if (titles.get(place).isEmpty() && !row.get(place).isBlank()) {
                throw new InputException("A cell holds " + Text.quote(row.get(place)) + " in column " + (place + 1)
                        + ", which has no name; name the column or remove it.");
            }
        }
    }

    List<Warning> warnings() {
        return ignored.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "ignored-columns",
                        "These columns were not used: "
                                + ignored.stream().map(Text::quote).collect(Collectors.joining(", ")) + "."));
    }

    private int placeOfGroups(String name) {
        String title = name.strip().toLowerCase(Locale.ROOT);
        if (title.isEmpty() || !titles.contains(title)) {
            throw InputException.unknown("column", name, titles);
        }
        if (titles.indexOf(title) != titles.lastIndexOf(title)) {
            throw new InputException("The column " + title + " appears twice; remove or rename one.");
        }
        return titles.indexOf(title);
    }

    private void requireTimes() {
        boolean intervals = has(Column.LOWER) || has(Column.UPPER);
        if (!has(Column.TIME) && !intervals) {
            String first = String.join(",", titles);
            String remedy = first.contains(";") || first.contains("\t")
                    ? "separate the columns with commas"
                    : "start the file with a row of column names, such as time,status";
            throw new InputException(
                    "There is no column named time (or lower and upper) in " + Text.quote(first) + "; " + remedy + ".");
        }
        if (intervals && !(has(Column.LOWER) && has(Column.UPPER))) {
            throw new InputException("Only one of the columns lower and upper is there; add the other.");
        }
        for (Column column : List.of(Column.TIME, Column.STATUS, Column.REMOVED)) {
            if (intervals && has(column)) {
                throw new InputException("The column " + column.title() + " cannot go with lower and upper; remove"
                        + " it, and leave upper empty for a unit that is still running.");
            }
        }
    }

    private static void requireHarmless(String title) {
        List<String> known = Arrays.stream(Column.values()).map(Column::title).toList();
        if (MEANINGFUL.matcher(title.toLowerCase(Locale.ROOT)).matches()
                || Text.nearest(title, known).isPresent()) {
            throw new InputException("The column " + Text.quote(title) + " looks as if it matters but is not one that"
                    + " is read; remove it, or rename it status (1 failed, 0 censored), count, removed or entry.");
        }
    }
}
