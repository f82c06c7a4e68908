package io.lifetest.data.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The positions of columns that are padded to stand under their names. Only these can show which cell is empty. */
final class Alignment {
    private final List<Span> columns;

    /** Row names end before this position, which is 0 if there are none. */
    private final int margin;

    private record Span(int from, int to) {
        boolean meets(Word word) {
            return word.from() < to && word.to() > from;
        }

        boolean holdsProse(List<WordLine> body) {
            return body.stream().flatMap(line -> line.words().stream()).anyMatch(word -> meets(word) && word.isProse());
        }
    }

    private Alignment(List<Span> columns, int margin) {
        this.columns = columns;
        this.margin = margin;
    }

    /** Gives the alignment if each name has a span of its own, between gaps that run through every line. */
    static Optional<Alignment> find(List<Word> names, List<WordLine> body) {
        List<Span> spans = spans(names, body);
        List<Span> columns = new ArrayList<>();
        int margin = 0;
        Optional<Span> waiting = Optional.empty();
        for (Span span : spans) {
            long named = names.stream().filter(span::meets).count();
            int last = columns.size() - 1;
            if (named > 1 || (named == 1 && waiting.isPresent() && !span.holdsProse(body))) {
                return Optional.empty();
            } else if (named == 1) {
                columns.add(new Span(waiting.orElse(span).from(), span.to()));
                waiting = Optional.empty();
            } else if (last < 0) {
                margin = span.to();
            } else if (waiting.isEmpty() && columns.get(last).holdsProse(body)) {
                // The further words of a note, which are under no name.
                columns.set(last, new Span(columns.get(last).from(), span.to()));
            } else {
                waiting = Optional.of(waiting.orElse(span));
            }
        }
        Alignment alignment = new Alignment(columns, margin);
        return waiting.isEmpty() && alignment.suits(body) ? Optional.of(alignment) : Optional.empty();
    }

    boolean hasRowNames() {
        return margin > 0;
    }

    boolean fillsEveryColumn(List<WordLine> body) {
        return columns.stream()
                .allMatch(span ->
                        body.stream().anyMatch(line -> line.words().stream().anyMatch(span::meets)));
    }

    /** Returns a line's cells, unless a word lies under no name or two, or numbers share a column. */
    Optional<List<String>> cells(WordLine line) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        BitSet shared = new BitSet();
        BitSet prose = new BitSet();
        for (Word word : line.words()) {
            int[] met = IntStream.range(0, columns.size())
                    .filter(i -> columns.get(i).meets(word))
                    .toArray();
            if (met.length == 1 && word.from() >= margin) {
                String before = cells.get(met[0]);
                cells.set(met[0], before.isEmpty() ? word.text() : before + ' ' + word.text());
                shared.set(met[0], !before.isEmpty());
                prose.set(met[0], prose.get(met[0]) || word.isProse());
            } else if (met.length > 0 || !hasRowNames() || word.from() >= margin) {
                return Optional.empty();
            }
        }
        // A short row that is not padded falls under its first name, and leaves the next column empty.
        boolean crowded = shared.stream()
                .anyMatch(i -> !prose.get(i)
                        || (i + 1 < cells.size()
                                && cells.get(i + 1).isEmpty()
                                && cells.get(i).matches("(?s).* [\\d.,]+")));
        return crowded ? Optional.empty() : Optional.of(cells);
    }

    private boolean suits(List<WordLine> body) {
        long rowNames = body.stream()
                .map(line -> line.words().stream()
                        .filter(word -> word.from() < margin)
                        .map(Word::text)
                        .toList())
                .filter(words -> !words.isEmpty())
                .distinct()
                .count();
        return (!hasRowNames() || rowNames == body.size())
                && body.stream().allMatch(line -> cells(line).isPresent());
    }

    private static List<Span> spans(List<Word> names, List<WordLine> body) {
        BitSet filled = new BitSet();
        names.forEach(name -> filled.set(name.from(), name.to()));
        body.forEach(line -> line.words().forEach(word -> filled.set(word.from(), word.to())));
        List<Span> spans = new ArrayList<>();
        for (int from = filled.nextSetBit(0); from >= 0; from = filled.nextSetBit(filled.nextClearBit(from))) {
            spans.add(new Span(from, filled.nextClearBit(from)));
        }
        return spans;
    }
}
