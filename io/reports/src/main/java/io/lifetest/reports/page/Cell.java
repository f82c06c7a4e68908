package io.lifetest.reports.page;

import io.lifetest.api.Message;
import io.lifetest.api.Spelling;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of a page that knows what it is, so that each format can show it in its own way. */
public sealed interface Cell
        permits Numeral,
                Cell.Words,
                Cell.Remark,
                Cell.Name,
                Cell.Specified,
                Cell.Whole,
                Cell.Absent,
                Cell.Measured,
                Cell.Range,
                Cell.Limit,
                Cell.Starred,
                Cell.Assignment,
                Cell.Phrase {
    Cell BLANK = new Words("");
    Cell NONE = new Absent("-");

    /** Returns it as plain text. */
    String text(Spelling spelling);

    /** Joins cells, messages, whole numbers and the texts of any other objects. */
    static Cell of(Object... pieces) {
        if (pieces.length != 1) {
            return new Phrase(Arrays.stream(pieces).map(Cell::of).toList());
        }
        if (pieces[0] instanceof Long || pieces[0] instanceof Integer) {
            return new Whole(((Number) pieces[0]).longValue());
        }
        return pieces[0] instanceof Cell cell
                ? cell
                : pieces[0] instanceof Message message ? new Remark(message) : new Words(pieces[0].toString());
    }

    static Cell join(String separator, Stream<?> pieces) {
        return of(pieces.flatMap(piece -> Stream.of(separator, piece)).skip(1).toArray());
    }

    /** Takes a model, a law, a scheme or anything else whose text is a spec. */
    static Cell spec(Object specified) {
        return new Specified(specified.toString(), false);
    }

    /** Does the same where a long one is cut short, to keep a table narrow. */
    static Cell shortSpec(Object specified) {
        return new Specified(specified.toString(), true);
    }

    /** Gives the ends of an interval that are wanted. */
    static Cell ends(Interval interval, Bound bound, DoubleFunction<Cell> end) {
        return switch (bound) {
            case BOTH -> new Range(end.apply(interval.low()), end.apply(interval.high()));
            case LOWER -> end.apply(interval.low());
            case UPPER -> end.apply(interval.high());
        };
    }

    /** Plain English, or a user's own text. */
    record Words(String words) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return words;
        }
    }

    /** Words that may name options. */
    record Remark(Message message) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return message.spelled(spelling);
        }
    }

    /** The name of a parameter or a quantity. */
    record Name(String name) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return name;
        }
    }

    /** A model, a scheme or another choice, in the grammar of specs. */
    record Specified(String spec, boolean isCutShort) implements Cell {
        private static final int LONGEST = 70;

        @Override
        public String text(Spelling spelling) {
            return isCutShort && spec.length() > LONGEST ? spec.substring(0, LONGEST) + "..." : spec;
        }
    }

    /** A count or a seed, which may have more digits than a double holds. */
    record Whole(long number) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return String.valueOf(number);
        }
    }

    /** Stands where there is no value. */
    record Absent(String word) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return word;
        }
    }

    /** A number with another in brackets, such as its error. */
    record Measured(Numeral value, Numeral error) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return value.text(spelling) + " (" + error.text(spelling) + ")";
        }
    }

    record Range(Cell low, Cell high) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return low.text(spelling) + " to " + high.text(spelling);
        }
    }

    /** The edge that a parameter without an estimate runs to. */
    record Limit(Numeral edge) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return "-> " + edge.text(spelling);
        }
    }

    /** A figure that a note or a warning qualifies. */
    record Starred(Cell figure) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return figure.text(spelling) + "*";
        }
    }

    /** A parameter with its value. */
    record Assignment(String name, Cell value) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return name + "=" + value.text(spelling);
        }
    }

    record Phrase(List<Cell> pieces) implements Cell {
        @Override
        public String text(Spelling spelling) {
            return pieces.stream().map(piece -> piece.text(spelling)).collect(Collectors.joining());
        }
    }
}
