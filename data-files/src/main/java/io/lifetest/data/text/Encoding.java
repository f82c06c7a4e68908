package io.lifetest.data.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a text's encoding from its first bytes. */
final class Encoding {
    private Encoding() {}

    /**
     * Goes by a byte-order mark, then by the zero bytes of UTF-16, then by whether the bytes are valid UTF-8. Anything
     * else is taken as Windows-1252: digits and separators are the same in every legacy code page.
     */
    static Charset of(byte[] start, int length) {
        if (length >= 4 && start[0] == -1 && start[1] == -2 && start[2] == 0 && start[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if ((length >= 2 && start[0] == -1 && start[1] == -2) || (zeros[1] > length / 4 && zeros[0] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((length >= 2 && start[0] == -2 && start[1] == -1) || (zeros[0] > length / 4 && zeros[1] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(start, 0, length), CharBuffer.allocate(length), false)
                .isError();
        return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
}
