package io.lifetest.output;

import io.lifetest.api.InputException;
import io.lifetest.numerics.Interruption;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place that results are written to. A plain file appears whole or not at all, and keeps its
 * permissions. A device, a pipe or an open descriptor is a stream: it is added to, and never replaced.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** What follows a dot in a version's number or a temporary name is no ending. */
    private static final Pattern ENDING = Pattern.compile(".\\.([a-z][a-z0-9]{0,7})$");

    private final Path name;
    private final Path path;
    private final Optional<Descriptor> descriptor;

    /** Writes bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Checks the place before any work is done.
     *
     * @throws InputException if it is a folder, or cannot be written
     */
    public OutputFile(Path name) {
        this.name = name;
        this.path = followLinks(name);
        this.descriptor = Descriptor.named(path).or(() -> Descriptor.writingTo(path));
        if (Files.isDirectory(path)) {
            throw refusal("This is a folder; name a file to write.");
        }
        requireWritable();
    }

    /**
     * Does the same for content of one format, given its endings with the usual one first. A stream may have any name.
     *
     * @throws InputException if the name, or that of a link's target, has another ending
     */
    public OutputFile(Path name, List<String> endings) {
        this(name);
        for (Path spelling : isStream() ? List.<Path>of() : List.of(name, path)) {
            String file = String.valueOf(spelling.getFileName());
            Matcher ending = ENDING.matcher(file.toLowerCase(Locale.ROOT));
            if (ending.find() && !endings.contains(ending.group(1))) {
                throw refusal("The ending of " + file + " is not that of the "
                        + endings.get(0).toUpperCase(Locale.ROOT)
                        + " that would be written there; choose a name that ends in ." + endings.get(0) + ".");
            }
        }
    }

    public Path path() {
        return path;
    }

    public boolean isStream() {
        return descriptor.isPresent() || isDeviceOrPipe(path);
    }

    public void write(Consumer<PrintWriter> content) {
        writeBytes(stream -> {
            PrintWriter out = new PrintWriter(stream, false, StandardCharsets.UTF_8);
            content.accept(out);
            if (out.checkError()) {
                throw new IOException("the disk may be full, or the pipe closed");
            }
        });
    }

    public void writeBytes(Content content) {
        try {
            if (isStream()) {
                try (OutputStream out = openStream()) {
                    content.writeTo(out);
                }
            } else {
                replace(content);
            }
        } catch (IOException unwritable) {
            throw refusal("The file cannot be written (" + unwritable.getMessage() + "); choose another place.");
        }
    }

    /** Creates an empty file in which the content can grow, beside this one unless it is a stream. */
    public void createDraft(Path draft) throws IOException {
        Permissions.createLike(isStream() ? Optional.empty() : Optional.of(path).filter(Files::exists), draft);
    }

    /** Puts a finished draft in this place. */
    public void publish(Path draft) throws IOException {
        if (isStream()) {
            writeBytes(out -> Files.copy(draft, out));
            Files.delete(draft);
            return;
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(false);
        }
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A terminal can be both input and output, so only plain files count. */
    static boolean isSamePlainFile(Path first, Path second) {
        try {
            return Files.isRegularFile(first) && Files.isRegularFile(second) && Files.isSameFile(first, second);
        } catch (IOException gone) {
            return false;
        }
    }

    private void replace(Content content) throws IOException {
        Path draft = path.resolveSibling(
                ".lifetest." + ProcessHandle.current().pid() + "." + Integer.toHexString(path.hashCode()) + ".part");
        try {
            createDraft(draft);
            draft.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(draft)) {
                content.writeTo(out);
            }
            // What was worked out after a cancellation may be incomplete.
            Interruption.check();
            publish(draft);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private OutputStream openStream() throws IOException {
        return descriptor.isPresent() ? descriptor.get().open() : new FileOutputStream(path.toFile(), true);
    }

    private void requireWritable() {
        try {
            if (descriptor.isPresent()
                    ? !descriptor.get().isWritable()
                    : Files.exists(path) && !Files.isWritable(path)) {
                throw refusal("This is not open to writing; choose another place.");
            }
        } catch (IOException unreadable) {
            throw refusal("This cannot be examined (" + unreadable.getMessage() + "); choose another place.");
        }
        Path folder = path.getParent();
        if (!isStream() && (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder))) {
            throw refusal("Its folder is missing or cannot be written; choose another place.");
        }
    }

    static boolean isDeviceOrPipe(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** Unlike toRealPath, this stops at a descriptor, and follows a link to a file that does not exist yet. */
    static Path followLinks(Path name) {
        Path path = name.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS; links++) {
                Path folder = path.getParent();
                if (folder == null || !Files.isDirectory(folder)) {
                    return path;
                }
                path = folder.toRealPath().resolve(path.getFileName());
                if (Descriptor.named(path).isPresent() || !Files.isSymbolicLink(path)) {
                    return path;
                }
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            throw new IOException("its links form a loop");
        } catch (IOException unreadable) {
            throw new InputException(
                            "The path cannot be followed (" + unreadable.getMessage() + "); choose another place.")
                    .in(name.toString());
        }
    }

    private InputException refusal(String message) {
        return new InputException(message).in(name.toString());
    }
}
