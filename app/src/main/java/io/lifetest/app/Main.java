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
        StandardOutput standard = new StandardOutput();
        PrintWriter out = new PrintWriter(standard, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        return new Cli(out, err, () -> standard.readerLeft).run(arguments);
    }

    /**
     * System.out would hide a full disk. A reader that has seen enough, such as head, must not stop the files that are
     * still to be written.
     */
    private static final class StandardOutput extends FileOutputStream {
        private boolean readerLeft;

        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                if (!readerLeft) {
                    super.write(bytes, offset, length);
                }
            } catch (IOException failure) {
                readerLeft = "Broken pipe".equals(failure.getMessage());
                if (!readerLeft) {
                    throw failure;
                }
            }
        }

        @Override
        public void flush() throws IOException {
            if (readerLeft) {
                throw new IOException("the pipe is closed");
            }
        }
    }
}
