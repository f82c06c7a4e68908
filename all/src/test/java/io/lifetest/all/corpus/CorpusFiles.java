package io.lifetest.all.corpus;

import io.lifetest.data.DataFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Finds the corpus's own files, and the examples. */
final class CorpusFiles {
    static final Path FOLDER = Path.of("src/test/resources/corpus");
    private static final Set<String> TIMES = Set.of("time", "hours", "lower", "upper", "entry", "cutoff");

    private CorpusFiles() {}

    static DataFile data(String name) {
        return DataFile.at(pathOf(name));
    }

    /** Stretches the times in their last digits, which changes a fit's rounding and nothing else. */
    static DataFile nudged(String name, int nudge) {
        List<String> lines = read(pathOf(name)).lines().toList();
        String[] headings = lines.get(0).split(",", -1);
        StringJoiner text = new StringJoiner("\n").add(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            for (int i = 0; i < cells.length; i++) {
                if (TIMES.contains(headings[i]) && cells[i].matches("[\\d.]+")) {
                    cells[i] = Double.toString(Double.parseDouble(cells[i]) * (1 + nudge * 1e-14));
                }
            }
            text.add(String.join(",", cells));
        }
        return DataFile.from(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), name);
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Path pathOf(String name) {
        Path own = FOLDER.resolve(name + ".csv");
        return Files.exists(own) ? own : Path.of("../examples", name + ".csv");
    }
}
