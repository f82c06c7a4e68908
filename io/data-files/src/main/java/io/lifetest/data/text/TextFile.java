package io.lifetest.data.text;

import io.lifetest.api.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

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
            StringWriter text = new StringWriter();
            decode(new ByteArrayInputStream(bytes), charsetOf(bytes)).transferTo(text);
            return text.toString();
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

    /** Text that is plain ASCII so far, or of no encoding that can be told, has to be UTF-8. */
    static Charset charsetOf(byte[] start) throws IOException {
        String name = UniversalDetector.detectCharset(new ByteArrayInputStream(start));
        return name == null || name.equals("US-ASCII") || !Charset.isSupported(name)
                ? StandardCharsets.UTF_8
                : Charset.forName(name);
    }

    /** The reader passes over a byte-order mark, and fails on a byte that it cannot decode. */
    static Reader decode(InputStream in, Charset charset) throws IOException {
        return new InputStreamReader(new UnicodeBOMInputStream(in), charset.newDecoder());
    }

    public static InputException unreadable(Exception cause) {
        if (cause instanceof CharacterCodingException || cause.getCause() instanceof CharacterCodingException) {
            return new InputException(
                    "The text's encoding cannot be told, or changes within it; save the file as UTF-8.");
        }
        return new InputException(
                "The file cannot be read (" + cause.getMessage() + "); check the path and its permissions.");
    }
}
