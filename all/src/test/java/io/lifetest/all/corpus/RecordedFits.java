package io.lifetest.all.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and rewrites the file of recorded rows. Its opening comment describes it. */
final class RecordedFits {
    private static final Path FILE = CorpusFiles.FOLDER.resolve("fits.txt");

    private RecordedFits() {}

    static Map<String, Row> read() {
        return CorpusFiles.read(FILE)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Row::parse)
                .collect(Collectors.toMap(Row::name, Function.identity()));
    }

    /** Replaces these cases' rows. A row stays as unsteady as it was, since few nudges may not show it again. */
    static void rewrite(List<Case> cases, int nudges) throws IOException {
        Map<String, Row> rows = read();
        List<Row> fresh = Corpus.onAllCores(cases, each -> {
            Row old = rows.get(each.name());
            Row row = new Row(
                    each.name(), old == null ? Row.Steadiness.STEADY : old.steadiness(), Outcome.of(Corpus.fit(each)));
            for (int nudge = 1; nudge <= nudges && row.steadiness() != Row.Steadiness.ERRATIC; nudge++) {
                row = row.allowing(Outcome.of(each.fit(CorpusFiles.nudged(each.data(), nudge))));
            }
            return row;
        });
        fresh.forEach(row -> rows.put(row.name(), row));
        Stream<String> comment = CorpusFiles.read(FILE).lines().takeWhile(line -> line.startsWith("#"));
        Stream<String> lines = Cases.all().stream()
                .map(Case::name)
                .filter(rows::containsKey)
                .map(name -> rows.get(name).toString());
        Files.writeString(FILE, Stream.concat(comment, lines).collect(Collectors.joining("\n", "", "\n")));
    }
}
