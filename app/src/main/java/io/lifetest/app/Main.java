package io.lifetest.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of {@code lifetest}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    /** Returns the exit status. */
    public static int run(String[] arguments) {
        PrintWriter out = new PrintWriter(new StandardOutput(), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        return new Cli(out, err).run(arguments);
    }

    /** System.out would hide a full disk. A reader that has seen enough, such as head, is no error. */
    private static final class StandardOutput extends FileOutputStream {
        private static final int CLOSED_PIPE = 141;

        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException failure) {
                if ("Broken pipe".equals(failure.getMessage())) {
                    System.exit(CLOSED_PIPE);
                }
                throw failure;
            }
        }
    }
}
