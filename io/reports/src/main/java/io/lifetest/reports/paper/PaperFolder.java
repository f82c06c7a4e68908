package io.lifetest.reports.paper;

import io.lifetest.api.Release;
import io.lifetest.api.Spelling;
import io.lifetest.output.FileClaims;
import io.lifetest.output.GeneratedFolder;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.Presentation;
import io.lifetest.reports.format.HtmlDocument;
import io.lifetest.reports.format.LatexDocument;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.PlotChoice;
import io.lifetest.reports.plot.Plotter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that a paper is written to. */
public final class PaperFolder {
    private static final String LATEX = "paper.tex";
    private static final String HTML = "paper.html";
    private static final String SETTINGS = "settings.toml";
    private static final String COPIES = "inputs";
    private static final String PARTS = "parts";

    /** Holds the digest of a part's inputs, and then the names of its other files. */
    private static final String STAMP = "inputs.txt";

    private final Path path;
    private final GeneratedFolder folder;
    private final PaperFile paper;
    private final List<PaperPart> parts;
    private final FileClaims claims = new FileClaims();

    /** Those at the top that do not depend on the results. */
    private final Map<String, byte[]> documents = new LinkedHashMap<>();

    /**
     * Checks, before any work, that nothing but Lifetest's own files would be replaced.
     *
     * @param text that of the paper's file
     * @param parts the paper's, with all that they depend on
     * @param inputs the files that are read
     */
    public PaperFolder(Path path, PaperFile paper, String text, List<PaperPart> parts, List<Path> inputs) {
        this.path = path;
        this.folder = new GeneratedFolder(path);
        this.paper = paper;
        this.parts = parts;
        List<String> sections =
                parts.stream().map(part -> place(part, "section")).toList();
        documents.put(LATEX, bytes(out -> LatexDocument.printWhole(paper.title(), sections, out)));
        addSettings(text);

        inputs.forEach(claims::reads);
        Stream.concat(documents.keySet().stream(), Stream.of(HTML, GeneratedFolder.CHECKSUMS))
                .forEach(this::claim);
        List<PaperPart> stale = parts.stream().filter(part -> !isCurrent(part)).toList();
        List<String> replaced = new ArrayList<>(folder.changed(documents));
        replaced.addAll(stale.isEmpty() ? folder.changed(Map.of(HTML, html())) : List.of(HTML));
        stale.forEach(part -> replaced.addAll(files(part)));
        folder.requireReplaceable(replaced);
    }

    /** Returns the files and folders that a paper's folder consists of. */
    public static List<Path> contents(Path path) {
        return Stream.of(LATEX, HTML, SETTINGS, COPIES, PARTS, GeneratedFolder.CHECKSUMS)
                .map(path::resolve)
                .toList();
    }

    /** Returns whether the files that a part's present inputs give are all there. */
    public boolean isCurrent(PaperPart part) {
        return stamp(part).indexOf(digest(part)) == 0 && files(part).stream().allMatch(folder::holds);
    }

    /** Works out a part. Its old files stay until the new ones are ready. */
    public void write(PaperPart part) {
        String own = PARTS + "/" + part.name();
        part.analysis().run(folder.create(own).resolve(digest(part).substring(0, 12) + ".checkpoint"), content -> {
            Map<String, byte[]> named = render(part, content);
            List<String> names = List.copyOf(named.keySet());
            named.put(
                    STAMP,
                    bytes(out -> Stream.concat(Stream.of(digest(part)), names.stream())
                            .forEach(out::println)));
            Map<String, byte[]> files = new LinkedHashMap<>();
            named.forEach((name, bytes) -> files.put(place(part, name), bytes));
            files.keySet().forEach(this::claim);
            folder.requireReplaceable(folder.changed(files));
            // The stamp is written last, so that a part that was cut short does not pass for the old one.
            folder.deleteOwn(place(part, STAMP));
            folder.write(files);
            folder.list(own).stream().filter(name -> !files.containsKey(name)).forEach(folder::deleteOwn);
        });
    }

    /** Writes the documents that join the parts, and the settings that reproduce them. */
    public void finish() {
        documents.put(HTML, html());
        folder.write(documents);
    }

    private byte[] html() {
        String body = parts.stream()
                .map(part -> folder.read(place(part, "section.html")))
                .collect(Collectors.joining());
        return bytes(out ->
                HtmlDocument.print(out, paper.title(), body, Optional.of("lifetest paper settings.toml --into again")));
    }

    /** Adds the paper's file with copies of those that it names, so that the folder reproduces itself. */
    private void addSettings(String text) {
        String settings = text;
        int number = 0;
        for (Map.Entry<String, Path> input : paper.named().entrySet()) {
            String copy = COPIES + "/" + ++number + "-"
                    + String.valueOf(input.getValue().getFileName())
                            .replaceFirst("^\\d+-", "")
                            .replaceAll("[^\\w.-]", "_");
            documents.put(copy, PaperFile.bytes(input.getValue()));
            settings = settings.replaceAll(
                    "((?:file|study)\\s*=\\s*)(?:\""
                            + Pattern.quote(input.getKey().replace("\\", "\\\\")) + "\"|'"
                            + Pattern.quote(input.getKey()) + "')",
                    "$1\"" + copy + "\"");
        }
        documents.put(SETTINGS, settings.getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, byte[]> render(PaperPart part, Content content) {
        Spelling spelling = PaperFile.SPELLING;
        Presentation shown = new Presentation(content, List.of(), spelling);
        Optional<String> title = Optional.of(part.title());
        Page page = shown.page(Optional.of(new Plotter(PlotChoice.ALL, part.name() + "-")));
        Map<String, byte[]> files = new LinkedHashMap<>();
        page.figures().forEach(figure -> files.put(LatexDocument.imageName(figure), figure.png()));
        files.put(
                "section.tex",
                bytes(out -> new LatexDocument(spelling, part.subject(), place(part, ""), out).print(title, page)));
        files.put("section.html", bytes(out -> out.print(HtmlDocument.body(title, page, spelling))));
        files.put("tables.md", bytes(shown::printMarkdown));
        files.put("table.csv", bytes(shown::printCsv));
        files.put("results.json", bytes(shown::printJson));
        page.figures().forEach(figure -> files.put(figure.name() + ".svg", bytes(out -> out.println(figure.svg()))));
        return files;
    }

    private List<String> stamp(PaperPart part) {
        return folder.holds(place(part, STAMP))
                ? folder.read(place(part, STAMP)).lines().toList()
                : List.of();
    }

    /** Returns the files that were last written for a part. */
    private List<String> files(PaperPart part) {
        return Stream.concat(stamp(part).stream().skip(1), Stream.of(STAMP))
                .filter(name -> name.matches("\\w[\\w.-]*"))
                .map(name -> place(part, name))
                .toList();
    }

    private void claim(String name) {
        claims.writes(path.resolve(name));
    }

    private static String place(PaperPart part, String file) {
        return PARTS + "/" + part.name() + "/" + file;
    }

    private static String digest(PaperPart part) {
        return GeneratedFolder.digest(
                (Release.version() + part.title() + part.subject() + part.inputs()).getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] bytes(Consumer<PrintWriter> content) {
        StringWriter text = new StringWriter();
        content.accept(new PrintWriter(text));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
