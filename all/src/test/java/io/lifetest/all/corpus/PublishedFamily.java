package io.lifetest.all.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A published family on one sample.
 *
 * @param maximum the log-likelihood that {@code tools/published_families.R} finds
 * @param isQuick true of one sample for each family
 */
record PublishedFamily(String name, String data, double maximum, List<String> spellings, boolean isQuick) {
    static List<PublishedFamily> all() {
        List<List<String>> blocks = Arrays.stream(read("published-families.txt").split("\\R\\R", -1))
                .skip(1)
                .map(block -> block.lines().toList())
                .toList();
        List<String> maxima = read("published-maxima.csv").lines().toList();
        int sets = maxima.size() / blocks.size();
        return IntStream.range(0, maxima.size())
                .mapToObj(i -> {
                    String[] cells = maxima.get(i).split(",", -1);
                    return new PublishedFamily(
                            cells[0],
                            cells[1],
                            Double.parseDouble(cells[2]),
                            spellings(blocks.get(i / sets)),
                            i % sets == i / sets % sets);
                })
                .toList();
    }

    /** Names a formula by its family and its kind, which is far shorter. */
    List<Case> cases() {
        return spellings.stream()
                .map(spelling -> new Case(
                        "published",
                        data,
                        "ml",
                        name + " as " + spelling.replaceFirst(":.*", ""),
                        Case.plain(spelling)))
                .toList();
    }

    @Override
    public String toString() {
        return name + " on " + data;
    }

    private static List<String> spellings(List<String> block) {
        String clauses = block.get(0).replaceFirst("[^;]*", "");
        return block.stream()
                .skip(1)
                .map(spelling -> spelling.contains(":") ? spelling + clauses : spelling)
                .toList();
    }

    private static String read(String file) {
        return CorpusFiles.read(CorpusFiles.FOLDER.resolve(file));
    }
}
