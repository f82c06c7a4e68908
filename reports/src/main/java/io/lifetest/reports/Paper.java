package io.lifetest.reports;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Setting;
import io.lifetest.data.text.TextFile;
import io.lifetest.reports.paper.PaperFile;
import io.lifetest.reports.paper.PaperFolder;
import io.lifetest.reports.paper.PaperPart;
import io.lifetest.simulation.SimulationStudy;
import io.lifetest.simulation.study.StudyKeys;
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
        return new Paper(path, StudyKeys.at(path.toString(), () -> new PaperFile(path, catalog, running)));
    }

    /**
     * Writes the folder. A part whose inputs have not changed is kept, and an unfinished study resumes.
     *
     * @param plugins the jars that the catalog was loaded from, on which every part depends too
     * @param starting is given the title of each part that is worked out
     * @return what became of each part, as "written" or "kept" under its name
     */
    public List<Setting> write(Path folder, List<Path> plugins, Consumer<String> starting) {
        PaperFolder target = new PaperFolder(
                folder,
                Stream.concat(Stream.of(path), file.named().values().stream()).toList());
        String loaded = plugins.stream().map(PaperFile::digest).collect(Collectors.joining());
        List<Setting> outcomes = new ArrayList<>();
        for (PaperPart part : file.parts()) {
            boolean isWritten = target.update(new PaperPart(
                    part.name(), part.title(), part.subject(), part.inputs() + loaded, (checkpoint, save) -> {
                        starting.accept(part.title());
                        part.analysis().run(checkpoint, save);
                    }));
            outcomes.add(new Setting(part.name(), part.title(), isWritten ? "written" : "kept"));
        }
        target.join(file.title(), file.parts());
        target.keepSettings(TextFile.read(path, MOST_BYTES), file.named());
        return outcomes;
    }
}
