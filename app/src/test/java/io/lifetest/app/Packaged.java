package io.lifetest.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs programs outside the test's JVM, from the project's root unless another folder is named. */
final class Packaged {
    static final Path LIB = Path.of("target", "lib").toAbsolutePath();

    private Packaged() {}

    static Run lifetest(String... arguments) throws IOException, InterruptedException {
        return lifetest(Map.of(), arguments);
    }

    static Run lifetest(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        return run(environment, command(arguments));
    }

    static List<String> command(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                java(),
                                "-XX:TieredStopAtLevel=1",
                                "--module-path",
                                LIB.toString(),
                                "--add-modules",
                                "ALL-MODULE-PATH",
                                "--module",
                                "io.lifetest.app/io.lifetest.app.Main"),
                        Stream.of(arguments))
                .toList();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    static Run run(Map<String, String> environment, List<String> command) throws IOException, InterruptedException {
        return run(Path.of(".."), environment, command);
    }

    static Run runIn(Path folder, List<String> command) throws IOException, InterruptedException {
        return run(folder, Map.of(), command);
    }

    private static Run run(Path folder, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
        Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("LIFETEST_PLUGINS");
        builder.environment().putAll(environment);
        Run run = new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
        Files.delete(out);
        Files.delete(err);
        return run;
    }
}
