package io.lifetest.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of {@code lifetest}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // System.out would swallow a full disk or a closed pipe; the descriptor reports it.
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(new Cli(new Terminal(out, err)).run(arguments));
    }
}
