package io.lifetest.reports;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Setting;
import io.lifetest.data.text.TextFile;
import io.lifetest.reports.paper.PaperFile;
import io.lifetest.reports.paper.PaperFolder;
import io.lifetest.reports.paper.PaperPart;
import io.lifetest.simulation.SimulationStudy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A whole paper's analysis, from one file to a folder of tables, figures and documents. */
@API(status = API.Status.EXPERIMENTAL)
public final class Paper {
    private static final int MOST_BYTES = 1 << 20;

    private final Path path;
    private final PaperFile file;

    private Paper(Path path, PaperFile file) {
        this.path = path;
        this.file = file;
    }

    /**
     * Reads and checks a paper's file, and all that it names.
     *
     * @param running gives its study its workers and its progress display
     * @throws InputException with the file and the key at fault
     */
    public static Paper read(Path path, Catalog catalog, UnaryOperator<SimulationStudy> running) {
        try {
            return new Paper(path, new PaperFile(path, catalog, running));
        } catch (InputException fault) {
            throw PaperFile.SPELLING.spelled(fault).in(path.toString());
        }
    }

    /** Returns the paper's file, and those that it names. */
    public List<Path> inputs() {
        return Stream.concat(Stream.of(path), file.named().values().stream()).toList();
    }

    /** Returns the files and folders that {@link #write} makes in a folder. */
    public static List<Path> outputs(Path folder) {
        return PaperFolder.contents(folder);
    }

    /**
     * Writes the folder. A part whose inputs have not changed is kept, and an unfinished study resumes.
     *
     * @param plugins the jars that the catalog was loaded from, on which every part depends too
     * @param starting is given the title of each part that is worked out
     * @return what became of each part, as "written" or "kept" under its name
     * @throws InputException if it would replace an input, or a file that it did not write or that was edited since
     */
    public List<Setting> write(Path folder, List<Path> plugins, Consumer<String> starting) {
        String loaded = plugins.stream().map(PaperFile::digest).collect(Collectors.joining());
        List<PaperPart> parts = file.parts().stream()
                .map(part -> new PaperPart(
                        part.name(), part.title(), part.subject(), part.inputs() + loaded, part.analysis()))
                .toList();
        PaperFolder target = new PaperFolder(folder, file, TextFile.read(path, MOST_BYTES), parts, inputs());
        List<Setting> outcomes = new ArrayList<>();
        for (PaperPart part : parts) {
            boolean isKept = target.isCurrent(part);
            if (!isKept) {
                starting.accept(part.title());
                target.write(part);
            }
            outcomes.add(new Setting(part.name(), part.title(), isKept ? "kept" : "written"));
        }
        target.finish();
        return outcomes;
    }
}
