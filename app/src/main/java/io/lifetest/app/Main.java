package io.lifetest.app;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The entry point of {@code lifetest}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    /** Returns the exit status. */
    public static int run(String[] arguments) {
        StandardOutput standard = new StandardOutput();
        BusyNotice notice = new BusyNotice(new PrintWriter(System.err, false, StandardCharsets.UTF_8));
        PrintWriter out = new PrintWriter(
                notice.yieldingTo(new BufferedWriter(new OutputStreamWriter(standard, StandardCharsets.UTF_8))));
        PrintWriter err =
                new PrintWriter(notice.yieldingTo(new OutputStreamWriter(System.err, StandardCharsets.UTF_8)), true);
        System.setProperty("java.awt.headless", "true");
        boolean isEngine = arguments.length > 0 && arguments[0].equals(Grammar.ENGINE);
        // Data may be typed at the terminal.
        if (Terminal.isWatched() && !isEngine && !(List.of(arguments).contains("-") && Terminal.isInteractive())) {
            LongRun.showWhileBusy(notice);
        }
        try {
            return new Cli(new Terminal(out, err, notice), () -> standard.readerLeft).run(arguments);
        } finally {
            notice.end();
        }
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
