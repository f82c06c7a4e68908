package io.lifetest.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apiguardian.api.API;

/** Which Lifetest this is. */
@API(status = API.Status.EXPERIMENTAL)
public final class Release {
    private Release() {}

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
