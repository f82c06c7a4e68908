package io.lifetest.reports.format;

import io.lifetest.api.InputException;
import io.lifetest.api.Spelling;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.expressions.WrittenFormula;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets each kind of cell in LaTeX. Words are only escaped. */
record LatexCells(Spelling spelling) {
    /** The entries shown of a list that is cut short. */
    private static final int MOST_ENTRIES = 20;

    String set(Cell cell) {
        return set(cell, (number, isBracketed) -> isBracketed ? "(" + number(number) + ")" : number(number));
    }

    /** Takes what sets each of its numbers in turn, given whether that stands in brackets. */
    String set(Cell cell, BiFunction<Numeral, Boolean, String> numbers) {
        if (cell instanceof Numeral number) {
            return numbers.apply(number, false);
        } else if (cell instanceof Cell.Measured measured) {
            return numbers.apply(measured.value(), false) + " " + numbers.apply(measured.error(), true);
        } else if (cell instanceof Cell.Range range) {
            return set(range.low(), numbers) + " to " + set(range.high(), numbers);
        } else if (cell instanceof Cell.Limit limit) {
            return "$\\to$ " + set(limit.edge(), numbers);
        } else if (cell instanceof Cell.Starred starred) {
            return set(starred.figure(), numbers) + "\\rlap{*}";
        } else if (cell instanceof Cell.Phrase phrase) {
            return phrase.pieces().stream().map(piece -> set(piece, numbers)).collect(Collectors.joining());
        } else if (cell instanceof Cell.Assignment assignment) {
            return assignment(assignment.name(), set(assignment.value()));
        } else if (cell instanceof Cell.Name name) {
            return name(name.name());
        } else if (cell instanceof Cell.Specified specified) {
            return spec(specified);
        }
        return cell.equals(Cell.NONE) ? "--" : Latex.escaped(cell.text(spelling));
    }

    String number(Numeral number) {
        return number.isAbsent() ? "--" : number(number.text(spelling));
    }

    /** Plain digits need no mathematics. */
    private static String number(String printed) {
        return printed.matches("[\\d.]+") ? printed : "$" + Latex.number(printed) + "$";
    }

    /** A cause or an effect adds its own part to a parameter's name, behind a dot. */
    private static String name(String name) {
        return Arrays.stream(name.split("\\.", -1))
                .map(part ->
                        Latex.symbol(part).map(symbol -> "$" + symbol + "$").orElseGet(() -> Latex.escaped(part)))
                .collect(Collectors.joining("."));
    }

    /** A value that starts with mathematics goes on in that of its symbol. */
    private static String assignment(String name, String value) {
        String rest = value.startsWith("$") ? value.substring(1) : value.replaceFirst("^[\\d.]*", "$0\\$");
        return Latex.symbol(name).map(symbol -> "$" + symbol + "=" + rest).orElseGet(() -> name(name) + "=" + value);
    }

    /** A plugin's id, or the name of a coefficient, may be outside the grammar. */
    private String spec(Cell.Specified specified) {
        try {
            return value(Spec.parse(specified.spec()), specified.isCutShort() ? MOST_ENTRIES : Integer.MAX_VALUE);
        } catch (InputException unreadable) {
            return Latex.escaped(specified.text(spelling));
        }
    }

    private static String value(Value value, int mostEntries) {
        if (value instanceof Value.Scalar scalar) {
            return number(scalar.toString());
        } else if (value instanceof Value.Series series) {
            return list(series.numbers(), mostEntries);
        } else if (value instanceof Spec spec
                && spec.formula().isEmpty()
                && !spec.arguments().isEmpty()) {
            return arguments(spec.arguments(), mostEntries)
                    .collect(Collectors.joining(", ", Latex.escaped(spec.name()) + "(", ")"));
        }
        return (value instanceof Spec spec ? WrittenFormula.of(spec) : Optional.<WrittenFormula>empty())
                .map(formula -> Stream.concat(LatexFormula.clauses(formula), arguments(formula.fixed(), mostEntries))
                        .collect(Collectors.joining("; ")))
                .orElseGet(() -> Latex.escaped(value.toString()));
    }

    private static Stream<String> arguments(List<Spec.Argument> arguments, int mostEntries) {
        return arguments.stream().map(argument -> {
            String value = value(argument.value(), mostEntries);
            return argument.key().isEmpty() ? value : assignment(argument.key(), value);
        });
    }

    /** Writes a run of three or more as a power, as papers do. */
    private static String list(List<Double> numbers, int mostEntries) {
        List<String> entries = new ArrayList<>();
        int done = 0;
        while (done < numbers.size() && entries.size() < mostEntries) {
            Double number = numbers.get(done);
            long alike = numbers.subList(done, numbers.size()).stream()
                    .takeWhile(number::equals)
                    .count();
            String set = Latex.number(Text.number(number));
            entries.add(alike > 2 ? (set.contains("^") ? "(" + set + ")" : set) + "^{" + alike + "}" : set);
            done += alike > 2 ? (int) alike : 1;
        }
        return "$(" + String.join(",\\allowbreak ", entries) + (done < numbers.size() ? ",\\ldots" : "") + ")$";
    }
}
