package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row of names in a data file: which column is where. */
final class Header {
    /** Ignoring a column like these would count censored units as failures, or many units as one. */
    private static final Pattern MEANINGFUL = Pattern.compile(
            ".*(cens|event|stat(e|us)|fail|suspen|withdr|remov|count|freq|quantit|weight|trunc|entry|time).*|start|outcome|result|number|units|[ndw]");

    private static final String IGNORE = "ignore";

    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Set<Integer> settled = new HashSet<>();
    private final List<String> ignored = new ArrayList<>();
    private final List<String> names;
    private final OptionalInt groupPlace;
    private final boolean censoredIsNamed;

    Header(List<String> cells, ReadingOptions options) {
        names = cells.stream().map(Numerals::trim).toList();
        options.columns().forEach(this::assign);
        censoredIsNamed = has(Column.CENSORED);
        groupPlace = options.by().stream().mapToInt(this::placeOf).findFirst();
        groupPlace.ifPresent(settled::add);
        Arrays.stream(Column.values()).forEach(this::recognise);
        requireTimes();
        IntStream.range(0, names.size())
                .filter(place -> !settled.contains(place) && !names.get(place).isEmpty())
                .mapToObj(names::get)
                .forEach(this::ignore);
    }

    /** Returns whether a row names the times, and so is the header and not a title above it. */
    static boolean isOne(List<String> cells, ReadingOptions options) {
        // A row of data can hold such a word too, as T for true.
        return cells.stream().noneMatch(cell -> Numerals.trim(cell).matches("[+-]?[.,]?\\p{Nd}[\\p{Nd}.,eE+\u066b -]*"))
                && cells.stream()
                        .anyMatch(cell -> Column.named(cell)
                                        .filter(Set.of(Column.TIME, Column.LOWER, Column.UPPER)::contains)
                                        .isPresent()
                                || options.columns().stream()
                                        .anyMatch(given -> given.substring(given.indexOf('=') + 1)
                                                .strip()
                                                .equalsIgnoreCase(Numerals.trim(cell))));
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Returns whether a 1 in the column of censoring surely means censored. Under names such as "censor" usage is split. */
    boolean censoredIsClear() {
        return censoredIsNamed || !Column.plain(name(Column.CENSORED)).matches("cens(or|oring)?");
    }

    /** Returns a column's cell in a row, without surrounding space. */
    String cell(List<String> row, Column column) {
        return cell(row, places.getOrDefault(column, row.size()));
    }

    /** Names a column for a message, as the file does and by its place. */
    String describe(Column column) {
        return "column " + (places.getOrDefault(column, 0) + 1) + " (" + name(column) + ")";
    }

    String describe() {
        return places.keySet().stream()
                .map(column -> column.title()
                        + (name(column).equalsIgnoreCase(column.title()) ? "" : " = " + Text.quote(name(column))))
                .collect(Collectors.joining(", "));
    }

    boolean isGrouped() {
        return groupPlace.isPresent();
    }

    /** Returns a row's group, which is empty when the file is not split. */
    String group(List<String> row) {
        String group = cell(row, groupPlace.orElse(row.size()));
        if (isGrouped() && group.isEmpty()) {
            throw new InputException(
                    "The column " + names.get(groupPlace.getAsInt()) + " is empty; give every row its group.");
        }
        return group;
    }

    /** Refuses a row with a cell under no name, which is how an unquoted decimal comma shows. */
    void requireFits(List<String> row) {
        // An unnamed first column holds the row names that R and pandas write.
        for (int place = 1; place < row.size(); place++) {
            if ((place >= names.size() || names.get(place).isEmpty())
                    && !cell(row, place).isEmpty()) {
                throw new InputException("A cell holds " + Text.quote(row.get(place)) + " in column " + (place + 1)
                        + ", which has no name; name the column, or put quotes around numbers that hold a comma.");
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

    private String name(Column column) {
        return has(column) ? names.get(places.getOrDefault(column, 0)) : column.title();
    }

    private static String cell(List<String> row, int place) {
        return place < row.size() ? Numerals.trim(row.get(place)) : "";
    }

    private void assign(String given) {
        String[] parts = given.split("=", 2);
        String role = parts[0].strip().toLowerCase(Locale.ROOT);
        List<String> roles = Stream.concat(Arrays.stream(Column.values()).map(Column::title), Stream.of(IGNORE))
                .toList();
        if (parts.length < 2 || !roles.contains(role)) {
            throw new InputException("--column " + Text.quote(given) + " must be ROLE=NAME, with a role from "
                    + String.join(", ", roles) + ".");
        }
        int place = placeOf(parts[1]);
        if (!settled.add(place)
                || (!role.equals(IGNORE) && places.put(Column.valueOf(role.toUpperCase(Locale.ROOT)), place) != null)) {
            throw new InputException(
                    "--column gives " + Text.quote(given) + " a role or a column that is taken; name each once.");
        }
    }

    private int placeOf(String name) {
        int[] found = IntStream.range(0, names.size())
                .filter(place -> !name.isBlank() && names.get(place).equalsIgnoreCase(name.strip()))
                .toArray();
        if (found.length != 1) {
            throw found.length == 0
                    ? InputException.unknown(
                            "column",
                            name,
                            names.stream()
                                    .map(known -> known.toLowerCase(Locale.ROOT))
                                    .toList())
                    : new InputException("The column " + name + " appears twice; remove or rename one.");
        }
        return found[0];
    }

    /** A column called time outranks one called age or hours, which is then a covariate. */
    private void recognise(Column column) {
        List<Integer> found = IntStream.range(0, names.size())
                .filter(place -> !settled.contains(place)
                        && Column.named(names.get(place)).equals(Optional.of(column)))
                .boxed()
                .toList();
        List<Integer> exact = found.stream()
                .filter(place -> Column.plain(names.get(place)).equals(column.title()))
                .toList();
        List<Integer> rivals = column == Column.TIME && !exact.isEmpty() ? exact : found;
        boolean taken = has(column)
                || (column == Column.TIME && has(Column.LOWER))
                || (column == Column.STATUS && censoredIsNamed);
        if (taken || rivals.isEmpty()) {
            return;
        }
        if (rivals.size() > 1) {
            throw new InputException("The column " + column.title() + " appears twice, as "
                    + rivals.stream().map(names::get).map(Text::quote).collect(Collectors.joining(" and "))
                    + "; remove one, or choose with --column " + column.title() + "=NAME.");
        }
        places.put(column, rivals.get(0));
        settled.add(rivals.get(0));
    }

    private void requireTimes() {
        boolean intervals = has(Column.LOWER) || has(Column.UPPER);
        if (!has(Column.TIME) && !intervals) {
            throw new InputException("There is no column of times; name it with --column time=NAME.");
        }
        if (intervals && !(has(Column.LOWER) && has(Column.UPPER))) {
            throw new InputException("Only one of the columns lower and upper is there; add the other.");
        }
        if (has(Column.STATUS) && has(Column.CENSORED)) {
            throw new InputException("Both " + describe(Column.STATUS) + " and " + describe(Column.CENSORED)
                    + " say which units failed; drop one with --column ignore=NAME.");
        }
        for (Column column : List.of(Column.TIME, Column.STATUS, Column.CENSORED, Column.REMOVED)) {
            if (intervals && has(column)) {
                throw new InputException(
                        "The " + describe(column)
                                + " cannot go with lower and upper; drop it with --column ignore=NAME, and leave upper empty for a unit that is still running.");
            }
        }
    }

    private void ignore(String name) {
        Optional<Column> usual = Column.named(name);
        boolean outranked = usual.filter(this::has).isPresent();
        List<String> titles = Arrays.stream(Column.values()).map(Column::title).toList();
        if (!outranked
                && (MEANINGFUL.matcher(Column.plain(name)).matches()
                        || Text.nearest(name, titles).isPresent())) {
            throw new InputException("The column " + Text.quote(name)
                    + " looks as if it matters, but its meaning is not known; give it a role such as"
                    + " --column status=NAME or count=NAME, or else --column ignore=NAME.");
        }
        ignored.add(name);
    }
}
