package io.lifetest.data.text;

import io.lifetest.api.InputException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the files that users name, and reads a small one whole. */
public final class TextFile {
    private TextFile() {}

    /**
     * Returns the text.
     *
     * @throws InputException if the file is missing, unreadable or too long
     */
    public static String read(Path path, int mostBytes) {
        try (InputStream in = new BufferedInputStream(open(path))) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException(
                        "The file is over " + mostBytes + " bytes long; check that it is the right one.");
            }
            return new String(bytes, Encoding.of(bytes, bytes.length)).replaceFirst("^\uFEFF", "");
        } catch (IOException fault) {
            throw unreadable(fault);
        }
    }

    /**
     * Opens a plain file or a pipe. The stream of {@link Files#newInputStream} would try to seek in a pipe.
     *
     * @throws InputException if it is missing or a folder
     */
    public static InputStream open(Path path) throws IOException {
        if (Files.notExists(path)) {
            throw new InputException("There is no such file; check the path.");
        }
        if (Files.isDirectory(path)) {
            throw new InputException("This is a folder; name a file in it.");
        }
        return Files.isRegularFile(path) ? Files.newInputStream(path) : new FileInputStream(path.toFile());
    }

    public static InputException unreadable(Exception cause) {
        return new InputException(
                "The file cannot be read (" + cause.getMessage() + "); check the path and its permissions.");
    }
}
