package io.lifetest.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file that the process was started with, as /dev/stdout and /dev/fd/3 name one. */
record Descriptor(int number) {
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;
    private static final int ACCESS_MODE = 3;

    /** Gives the descriptor whose own name this is. The name's folder must be a real path. */
    static Optional<Descriptor> named(Path path) {
        return path.toString().matches("/(dev|proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?)/fd/\\d{1,9}")
                ? Optional.of(new Descriptor(Integer.parseInt(String.valueOf(path.getFileName()))))
                : Optional.empty();
    }

    /** Gives standard output or error if it was redirected to this file, which renaming would cut off from it. */
    static Optional<Descriptor> writingTo(Path file) {
        return List.of(new Descriptor(OUTPUT), new Descriptor(ERROR)).stream()
                .filter(standard -> OutputFile.isSamePlainFile(standard.path(), file))
                .findFirst();
    }

    /** Linux opens such a name afresh, so it would write even to a file that Java itself has open for reading. */
    boolean isWritable() throws IOException {
        Path facts = Path.of("/proc/self/fdinfo", Integer.toString(number));
        if (!Files.exists(facts)) {
            return Files.exists(path());
        }
        return Files.readAllLines(facts).stream()
                .filter(line -> line.startsWith("flags:"))
                .anyMatch(line -> (Integer.parseInt(line.replaceAll("\\D", ""), 8) & ACCESS_MODE) != 0);
    }

    /** The standard two are written through, so that what is printed later follows and does not overwrite. */
    OutputStream open() throws IOException {
        if (number != OUTPUT && number != ERROR) {
            return new FileOutputStream(path().toFile(), true);
        }
        return new FileOutputStream(number == OUTPUT ? FileDescriptor.out : FileDescriptor.err) {
            @Override
            public void close() {}
        };
    }

    private Path path() {
        return Path.of("/dev/fd", Integer.toString(number));
    }
}
