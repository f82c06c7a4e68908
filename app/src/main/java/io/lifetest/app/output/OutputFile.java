package io.lifetest.app.output;

import io.lifetest.api.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A file that a command writes besides its report. It appears whole or not at all, and never replaces an input. */
public final class OutputFile {
    private final Path path;

    /**
     * Checks the place before any work is done.
     *
     * @throws InputException if it is an input, is not a plain file or cannot be written
     */
    public OutputFile(Path path, List<Path> inputs) {
        try {
            this.path = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            for (Path input : inputs) {
                if (Files.exists(input) && Files.exists(path) && Files.isSameFile(input, path)) {
                    throw new InputException("This is an input, and writing would destroy it; choose another name.")
                            .in(path.toString());
                }
            }
        } catch (IOException unreadable) {
            throw refusal(path, unreadable);
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException("This is not a plain file; name a file to write.").in(path.toString());
        }
        Path folder = this.path.getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException("Its folder is missing or cannot be written; choose another place.")
                    .in(path.toString());
        }
    }

    /** Writes bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Checks that a command's outputs are different files.
     *
     * @throws InputException if two are the same
     */
    public static void requireDistinct(List<Path> outputs) {
        Set<Path> seen = new HashSet<>();
        outputs.stream()
                .filter(output -> !seen.add(output.toAbsolutePath().normalize()))
                .findFirst()
                .ifPresent(twice -> {
                    throw new InputException("Two outputs have this name; give each its own.").in(twice.toString());
                });
    }

    public Path path() {
        return path;
    }

    public void write(Consumer<PrintWriter> content) {
        writeBytes(stream -> {
            PrintWriter out = new PrintWriter(stream, false, StandardCharsets.UTF_8);
            content.accept(out);
            if (out.checkError()) {
                throw new IOException("the disk may be full");
            }
        });
    }

    public void writeBytes(Content content) {
        Path partial = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                content.writeTo(out);
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            throw refusal(path, unwritable);
        } finally {
            partial.toFile().deleteOnExit();
        }
    }

    private static InputException refusal(Path path, IOException cause) {
        return new InputException("The file cannot be written (" + cause.getMessage() + "); choose another place.")
                .in(path.toString());
    }
}
