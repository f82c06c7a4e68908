package io.lifetest.reports.paper;

import io.lifetest.api.InputException;
import io.lifetest.api.Release;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.HtmlDocument;
import io.lifetest.reports.content.Json;
import io.lifetest.reports.content.LatexDocument;
import io.lifetest.reports.content.Page;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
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
    private static final String PARTS = "parts";
    private static final String STAMP = "inputs.txt";

    private final Path folder;
    private final List<Path> inputs;

    /** Takes the files that must not be written over. */
    public PaperFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        create(folder);
        Stream.of("paper.tex", "paper.html", "settings.toml")
                .forEach(name -> new OutputFile(folder.resolve(name), inputs));
    }

    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Writes a part's files, unless those of the same inputs are all there. It returns whether it did. */
    public boolean update(PaperPart part) {
        Path own = folder.resolve(PARTS).resolve(part.name());
        String digest = digest(
                (Release.version() + part.title() + part.subject() + part.inputs()).getBytes(StandardCharsets.UTF_8));
        List<String> stamp = Files.exists(own.resolve(STAMP))
                ? read(own.resolve(STAMP)).lines().toList()
                : List.of("");
        List<Path> written = stamp.stream()
                .skip(1)
                .filter(name -> name.matches("\\w[\\w.-]*"))
                .map(own::resolve)
                .toList();
        if (stamp.indexOf(digest) == 0 && written.stream().allMatch(Files::exists)) {
            return false;
        }
        create(own);
        part.analysis().run(own.resolve(digest.substring(0, 12) + ".checkpoint"), content -> {
            Stream.concat(Stream.of(own.resolve(STAMP)), written.stream()).forEach(PaperFolder::delete);
            List<String> names = save(part, content, own);
            write(
                    own.resolve(STAMP),
                    out -> Stream.concat(Stream.of(digest), names.stream()).forEach(out::println));
        });
        return true;
    }

    /** Writes the documents that join the parts. */
    public void join(String title, List<PaperPart> parts) {
        write(
                folder.resolve("paper.tex"),
                out -> LatexDocument.printWhole(
                        title,
                        parts.stream()
                                .map(part -> PARTS + "/" + part.name() + "/section")
                                .toList(),
                        out));
        String body = parts.stream()
                .map(part -> read(folder.resolve(PARTS).resolve(part.name()).resolve("section.html")))
                .collect(Collectors.joining());
        write(
                folder.resolve("paper.html"),
                out -> HtmlDocument.print(out, title, body, Optional.of("lifetest paper settings.toml --into again")));
    }

    /** Writes the paper's file with copies of those that it names, so that the folder reproduces itself. */
    public void keepSettings(String text, Map<String, Path> named) {
        String settings = text;
        int number = 0;
        for (Map.Entry<String, Path> input : named.entrySet()) {
            String copy = "inputs/" + ++number + "-"
                    + String.valueOf(input.getValue().getFileName())
                            .replaceFirst("^\\d+-", "")
                            .replaceAll("[^\\w.-]", "_");
            create(folder.resolve("inputs"));
            new OutputFile(folder.resolve(copy), inputs).writeBytes(out -> Files.copy(input.getValue(), out));
            settings = settings.replaceAll(
                    "((?:file|study)\\s*=\\s*)(?:\""
                            + Pattern.quote(input.getKey().replace("\\", "\\\\")) + "\"|'"
                            + Pattern.quote(input.getKey()) + "')",
                    "$1\"" + copy + "\"");
        }
        String whole = settings;
        write(folder.resolve("settings.toml"), out -> out.print(whole));
    }

    private List<String> save(PaperPart part, Content content, Path own) {
        Page page = new Page(content, List.of(), Optional.of(part.name() + "-"));
        Map<String, Consumer<PrintWriter>> texts = new LinkedHashMap<>();
        texts.put(
                "section.tex",
                out -> new LatexDocument(part.subject(), Optional.of(PARTS + "/" + part.name() + "/"))
                        .printSection(part.title(), content, page, out));
        texts.put("section.html", out -> out.print(HtmlDocument.section(part.title()) + HtmlDocument.body(page)));
        texts.put("tables.md", out -> content.printMarkdown(out, List.of()));
        texts.put("table.csv", content::printCsv);
        texts.put("results.json", out -> Json.document(out, content, List.of()));
        List<String> names = new ArrayList<>();
        for (Page.Figure figure : page.figures()) {
            texts.put(figure.name() + ".svg", out -> out.println(figure.svg()));
            names.add(LatexDocument.imageName(figure));
            new OutputFile(own.resolve(LatexDocument.imageName(figure)), inputs).writeBytes(figure.plot()::writePng);
        }
        texts.forEach((name, text) -> write(own.resolve(name), text));
        names.addAll(texts.keySet());
        return names;
    }

    private void write(Path path, Consumer<PrintWriter> text) {
        new OutputFile(path, inputs).write(text);
    }

    private static void create(Path path) {
        attempt(path, () -> Files.createDirectories(path));
    }

    private static void delete(Path path) {
        attempt(path, () -> Files.deleteIfExists(path));
    }

    private static String read(Path path) {
        return attempt(path, () -> Files.readString(path));
    }

    private interface FileAction<T> {
        T run() throws IOException;
    }

    private static <T> T attempt(Path path, FileAction<T> action) {
        try {
            return action.run();
        } catch (IOException unusable) {
            throw new InputException("This cannot be read or written (" + unusable + "); choose another folder.")
                    .in(path.toString());
        }
    }
}
