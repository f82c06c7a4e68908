package io.lifetest.data.text;

import io.lifetest.api.InputException;
import io.lifetest.data.table.Heading;
import io.lifetest.data.table.Row;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Columns set apart by spaces: one between cells, as R and pandas write them, or as many as align the columns. */
final class SpacedText implements Dialect {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private enum Layout {
        /** Each space ends a cell, so that two together hold an empty one. */
        SINGLE_SPACES,
        /** A word belongs to the name that it stands under. */
        ALIGNED,
        /** The words fill the columns in order. */
        ORDERED
    }

    private final Heading heading;
    private final int width;
    private final long firstLine;
    private final Optional<Alignment> alignment;
    private final Layout layout;
    private final boolean hasRowNames;

    /** The columns from this one on hold no number, so a row may leave them out. */
    private final int firstNote;

    private SpacedText(TextStart start, Heading heading, List<Word> names, long firstLine) {
        List<WordLine> body = body(start, firstLine);
        this.heading = heading;
        this.width = names.size();
        this.firstLine = firstLine;
        List<Row> rows = body.stream().map(WordLine::row).toList();
        Optional<Alignment> found = Alignment.find(names, body);
        boolean allFull = rows.stream().allMatch(row -> row.size() == width);
        this.alignment = found.filter(spans -> !allFull || spans.fillsEveryColumn(body));
        List<Row> fields = body.stream()
                .map(line -> Row.ofTexts(line.number(), singleSpaced(line)))
                .toList();
        boolean namesAreClose = IntStream.range(1, width)
                .allMatch(i -> names.get(i).from() == names.get(i - 1).to() + 1);
        if (namesAreClose && names.get(0).from() == 0 && fields.stream().allMatch(row -> row.size() == width)) {
            layout = Layout.SINGLE_SPACES;
            hasRowNames = false;
        } else if (alignment.filter(Alignment::hasRowNames).isPresent()) {
            layout = Layout.ALIGNED;
            hasRowNames = true;
        } else if (namesAreClose && new RowNames(start, heading, fields, ' ').arePresent()) {
            layout = Layout.SINGLE_SPACES;
            hasRowNames = true;
        } else {
            hasRowNames = new RowNames(start, heading, rows, ' ').arePresent();
            layout = hasRowNames || allFull || alignment.isEmpty() ? Layout.ORDERED : Layout.ALIGNED;
        }
        this.firstNote = IntStream.range(0, width)
                        .filter(i -> rows.stream().anyMatch(row -> row.cell(i).isNumber()))
                        .max()
                        .orElse(0)
                + 1;
    }

    /**
     * Gives the dialect if the text has a row of names.
     *
     * @param oneName whether all the words of that row are one name
     */
    static Optional<SpacedText> find(TextStart start, boolean oneName) {
        List<WordLine> lines = Records.readable(Records.lines(start.reader())).stream()
                .map(WordLine::of)
                .filter(line -> !line.words().isEmpty())
                .toList();
        List<WordLine> candidates = lines.stream()
                .map(line -> asNames(line, lines.get(lines.size() - 1), oneName))
                .toList();
        return Heading.find(candidates.stream().map(WordLine::row).toList(), start.vocabulary())
                .filter(heading -> heading.names().texts().stream().noneMatch(name -> name.matches("[^(\\[]*[,;].*")))
                .map(heading -> new SpacedText(
                        start,
                        heading,
                        candidates.get(heading.index()).words(),
                        heading.body(lines).stream()
                                .mapToLong(WordLine::number)
                                .findFirst()
                                .orElse(Long.MAX_VALUE)));
    }

    boolean hasRowNames() {
        return hasRowNames;
    }

    @Override
    public Iterator<Row> rows(Reader text) {
        LineBreaks breaks = new LineBreaks(heading, SPACES, hasRowNames());
        Iterator<Line> lines = Records.lines(text);
        return Records.map(lines, line -> {
            if (line.number() < firstLine) {
                return line.number() == heading.names().line()
                        ? heading.names()
                        : WordLine.of(line).row();
            }
            Row row = row(WordLine.of(line, lines));
            breaks.requireNoRowWithin(row);
            return row;
        });
    }

    @Override
    public List<String> remarks() {
        String spaces = layout == Layout.ALIGNED ? "aligned columns" : "spaces";
        return hasRowNames() ? List.of(spaces, RowNames.REMARK) : List.of(spaces);
    }

    private Row row(WordLine line) {
        Row words = line.row();
        int skipped = hasRowNames() ? 1 : 0;
        int count = words.size() - skipped;
        if (words.size() == 0 || (count == width && layout != Layout.ALIGNED)) {
            return hasRowNames ? words.withoutFirst() : words;
        }
        Optional<List<String>> placed = layout == Layout.SINGLE_SPACES
                ? Optional.of(singleSpaced(line))
                        .filter(cells -> cells.size() == skipped + width)
                        .map(cells -> cells.subList(skipped, cells.size()))
                : alignment.filter(spans -> spans.hasRowNames() == hasRowNames).flatMap(spans -> spans.cells(line));
        if (placed.isPresent()) {
            return Row.ofTexts(line.number(), placed.get());
        }
        boolean onlyTheEndIsMissing =
                count >= firstNote || (width == 2 && line.words().get(0).from() == 0);
        if (count >= width || (skipped == 0 && layout != Layout.ALIGNED && onlyTheEndIsMissing)) {
            return hasRowNames ? words.withoutFirst() : words;
        }
        throw new InputException(
                        "This row has fewer cells than there are names, and its spacing does not show which is empty; write NA there.")
                .atLine(line.number());
    }

    private static List<String> singleSpaced(WordLine line) {
        List<String> cells = new ArrayList<>();
        int next = 0;
        for (Word word : line.words()) {
            cells.addAll(Collections.nCopies(Math.max(0, word.from() - next), ""));
            cells.add(word.text());
            next = word.to() + 1;
        }
        cells.addAll(Collections.nCopies(line.length() + 1 - next, ""));
        return cells;
    }

    /** NumPy puts # before the names, and others call their first column so. */
    private static WordLine asNames(WordLine line, WordLine lastRow, boolean oneName) {
        List<Word> words = line.words();
        if (line.row().hasNumber()) {
            return line;
        }
        if (oneName) {
            words = words.stream().reduce(Word::joined).stream().toList();
        } else if (words.get(0).text().equals("#")
                && words.size() > lastRow.words().size()) {
            words = words.subList(1, words.size());
        }
        return new WordLine(line.number(), words, line.length());
    }

    /** Reads the rows again, now that a quoted word may run over lines. */
    private static List<WordLine> body(TextStart start, long first) {
        Iterator<Line> lines = Records.lines(start.reader());
        return Records.readable(Records.map(
                        lines, line -> line.number() < first ? WordLine.of(line) : WordLine.of(line, lines)))
                .stream()
                .filter(line -> line.number() >= first && !line.words().isEmpty())
                .toList();
    }
}
