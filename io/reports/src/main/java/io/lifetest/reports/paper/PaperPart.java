package io.lifetest.reports.paper;

import io.lifetest.reports.content.Content;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * One section of a paper, which is worked out only if its files are not there already.
 *
 * @param name that of its files
 * @param subject what its captions add, such as "for the pumps data"
 * @param inputs all that its results depend on
 */
public record PaperPart(String name, String title, String subject, String inputs, Analysis analysis) {
    /** Works out the results and hands them over. It may discard its own progress only once they are saved. */
    public interface Analysis {
        void run(Path checkpoint, Consumer<Content> save);
    }
}
