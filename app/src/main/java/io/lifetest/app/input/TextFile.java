package io.lifetest.app.input;

import io.lifetest.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text file whole. */
public final class TextFile {
    private TextFile() {}

    /**
     * Returns the text.
     *
     * @throws InputException if the file is missing, unreadable or too long
     */
    public static String read(Path path, int mostBytes) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException(
                        "The file is over " + mostBytes + " bytes long; check that it is the right one.");
            }
            return new String(bytes, Encoding.of(bytes, bytes.length)).replaceFirst("^\uFEFF", "");
        } catch (NoSuchFileException missing) {
            throw new InputException("There is no such file; check the path.");
        } catch (IOException unreadable) {
            throw new InputException(
                    "The file cannot be read (" + unreadable.getMessage() + "); check the path and its permissions.");
        }
    }
}
