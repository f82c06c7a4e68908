package io.lifetest.app;

import io.lifetest.api.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a project outside the reactor against the built artifacts, without installing them for good. */
final class OutsideMaven {
    private static final String VERSION = Release.version();

    private OutsideMaven() {}

    /** The private repository links to the real one for everything but Lifetest itself. */
    static Run build(Path project, Path scratch, String... goals) throws IOException, InterruptedException {
        Path real = Path.of(System.getProperty("maven.repository"));
        Path repository = scratch.resolve("repository");
        link(real, repository, "io");
        link(real.resolve("io"), repository.resolve("io"), "lifetest");
        install(Path.of(".."), "lifetest-parent", repository);
        try (Stream<Path> modules = Files.walk(Path.of(".."), 2)) {
            for (Path module : modules.filter(folder -> Files.exists(folder.resolve("src/main/java")))
                    .toList()) {
                install(module, "lifetest-" + module.getFileName(), repository);
            }
        }
        String maven = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        return Packaged.run(
                Map.of("MAVEN_BASEDIR", project.toString()),
                Stream.concat(
                                Stream.of(
                                        maven,
                                        "--batch-mode",
                                        "-Dmaven.repo.local=" + repository,
                                        "--file",
                                        project.toString()),
                                Stream.of(goals))
                        .toList());
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(path -> !path.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(Path module, String artifact, Path repository) throws IOException {
        Path folder = Files.createDirectories(
                repository.resolve("io/lifetest").resolve(artifact).resolve(VERSION));
        Files.copy(module.resolve("pom.xml"), folder.resolve(artifact + "-" + VERSION + ".pom"));
        Path jar = module.resolve("target").resolve(artifact + "-" + VERSION + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, folder.resolve(jar.getFileName()));
        }
    }
}
