package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.Release;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and the library, as someone who has no source tree gets them. */
class InstallCheck {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsThroughALinkFromAFolderWithSpacesInAnyLocale() throws Exception {
        Path home = unpack("my tools");
        Path link =
                Files.createSymbolicLink(folder.resolve("lifetest"), folder.relativize(home.resolve("bin/lifetest")));
        Run run = Packaged.run(
                Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LC_ALL",
                        "C",
                        "JAVA_OPTS",
                        "-Duser.language=tr -Duser.country=TR"),
                List.of(
                        link.toString(),
                        "fit",
                        "examples/pumps.csv",
                        "--model",
                        "fwd",
                        "--report",
                        folder.resolve("page.html").toString()));
        assertThat(run.out()).as(run.err()).containsPattern("alpha +0\\.4683");
        assertThat(home.resolve("completion/lifetest.bash")).content().contains("--failure-code", "complete -F");
        assertThat(home.resolve("bin/lifetest.cmd")).content().contains("\r\n");
    }

    @Test
    void savedClassesChangeNoResult() throws Exception {
        Path home = unpack("tools");
        Path study = Files.writeString(folder.resolve("study.toml"), """
                model = "fwd"
                truth = [{ alpha = 2, lambda = 1 }]
                schemes = ["progressive-2(R=[0^19, 5])"]
                replications = 2
                estimators = [
                  { method = "bayes" },
                  { name = "nh", model = "nh" },
                  { name = "moee", model = "moee" },
                  { name = "mop", model = "mop" },
                  { name = "weibull", model = "weibull" },
                ]
                quantities = ["reliability(0.5)"]
                """);
        List<String> command = List.of(home.resolve("bin/lifetest").toString(), "study", study.toString(), "--json");

        Run shared = Packaged.run(Map.of("JAVA_OPTS", "-Xshare:on"), command);
        Run plain = Packaged.run(Map.of("JAVA_OPTS", "-Xshare:off"), command);

        assertThat(shared.status()).as(shared.err()).isZero();
        assertThat(shared.err()).isEmpty();
        assertThat(shared.out()).isEqualTo(plain.out());
        assertThat(home)
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void theLauncherSurvivesAChosenCollectorAnotherTimeZoneAndSavedClassesThatAreCutShort() throws Exception {
        Path home = unpack("tools");
        List<String> command =
                List.of(home.resolve("bin/lifetest").toString(), "fit", "examples/pumps.csv", "--model", "fwd");
        for (String variable : List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS")) {
            Run run = Packaged.run(Map.of(variable, "-Xmx1g -XX:+UseG1GC"), command);
            assertThat(run.out()).as(run.err()).containsPattern("alpha +0\\.4683");
        }
        Path classes;
        try (Stream<Path> files = Files.list(home)) {
            classes = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] half = Arrays.copyOf(Files.readAllBytes(classes), (int) Files.size(classes) / 2);
        Files.delete(classes);
        Files.write(classes, half);
        Run run = Packaged.run(Map.of("JAVA_OPTS", "-Xshare:on"), command);
        assertThat(run.out()).as(run.err()).containsPattern("alpha +0\\.4683");
        assertThat(Files.size(classes)).isGreaterThan(half.length);

        FileTime saved = Files.getLastModifiedTime(classes);
        Packaged.run(Map.of("TZ", "JST-9", "TIME_STYLE", "full-iso", "BLOCK_SIZE", "K"), command);
        assertThat(Files.getLastModifiedTime(classes)).isEqualTo(saved);
        assertThat(home.toFile().list((parent, name) -> name.endsWith(".jsa"))).hasSize(1);
    }

    @Test
    void anOutsideProjectNeedsOneDependencyOnEitherPath() throws Exception {
        Path source = Files.createDirectories(folder.resolve("user/src/main/java/user"));
        Files.writeString(source.resolve("Example.java"), "package user;\n" + PackagedIT.example(folder));
        Files.writeString(source.resolveSibling("module-info.java"), "module user { requires io.lifetest; }");
        Files.writeString(folder.resolve("user/pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>user</artifactId><version>1</version>
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <dependencies><dependency><groupId>io.lifetest</groupId><artifactId>lifetest-all</artifactId><version>VERSION</version></dependency></dependencies>
                </project>""".replace("VERSION", Release.version()));
        String plugins = "org.apache.maven.plugins:maven-";
        Run build = OutsideMaven.build(
                folder.resolve("user"),
                folder,
                plugins + "compiler-plugin:3.16.0:compile",
                plugins + "dependency-plugin:3.11.0:copy-dependencies");
        assertThat(build.status()).as(build.out()).isZero();
        String path =
                folder.resolve("user/target/classes") + File.pathSeparator + folder.resolve("user/target/dependency");
        assertThat(Packaged.run(Map.of(), List.of(Packaged.java(), "-p", path, "-m", "user/user.Example"))
                        .out())
                .startsWith("b10 = 21940");
        assertThat(Packaged.run(Map.of(), List.of(Packaged.java(), "-cp", path + File.separator + "*", "user.Example"))
                        .out())
                .startsWith("b10 = 21940");
    }

    private Path unpack(String into) throws Exception {
        Path parent = Files.createDirectory(folder.resolve(into));
        String name = "lifetest-" + Release.version();
        Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
        Packaged.run(Map.of(), List.of("tar", "-xzf", archive.toString(), "-C", parent.toString()));
        return parent.resolve(name);
    }
}
