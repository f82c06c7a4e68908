package io.lifetest.simulation.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a study in real executor processes on loopback, with a family that only a shipped plugin jar provides. */
class SparkIT {
    private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
    private static final String JAR =
            Path.of("target/lifetest-spark.jar").toAbsolutePath().toString();
    private static final String CLUSTER = "local-cluster[2,1,1024]";

    @TempDir
    Path folder;

    @Test
    void executorsGiveExactlyTheLocalResult() throws Exception {
        java(JAR, "io.lifetest.app.Main", "new-plugin", "shipped");
        Path project = folder.resolve("shipped/src/main");
        Path classes = project.resolve("resources");
        tool(
                "javac",
                "-proc:none",
                "-cp",
                JAR,
                "-d",
                classes.toString(),
                project.resolve("java/org/example/shippedplugin/ShippedLifetime.java")
                        .toString());
        tool(
                "jar",
                "-c",
                "-f",
                Files.createDirectory(folder.resolve("my plugins"))
                        .resolve("shipped.jar")
                        .toString(),
                "-C",
                classes.toString(),
                ".");
        Files.writeString(folder.resolve("study.toml"), """
                model = "shipped"
                effects = ["life ~ log(load)"]
                use = { load = 1 }
                levels = { load = [1, 2] }
                truth = { a = 1, b = 2, life.load = -1 }
                schemes = ["type-2(n=20, m=15)", "type-1(n=5, T=0.3)"]
                replications = 60
                [[estimators]]
                interval = "wald"
                [[estimators]]
                method = "bayes"
                """);
        String local = java(JAR, "io.lifetest.app.Main", "study", "study.toml", "--plugins", "my plugins", "--json");
        assertThat(local).contains("\"attempted\" : 60");

        String spark = HOME.resolve("jars") + File.separator + "*";
        assertThat(java(
                        JAR + File.pathSeparator + spark,
                        "io.lifetest.app.Main",
                        "study",
                        "study.toml",
                        "--plugins",
                        "my plugins",
                        "--json",
                        "--spark",
                        CLUSTER))
                .isEqualTo(local);
        assertThat(java(
                        spark,
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        CLUSTER,
                        "--conf",
                        "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                        "--conf",
                        "spark.kryo.registrationRequired=true",
                        JAR,
                        "study.toml",
                        "--plugins",
                        "my plugins",
                        "--json"))
                .isEqualTo(local);
    }

    private String java(String classPath, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + HOME.resolve("conf/java-options"),
                "-cp",
                classPath + File.pathSeparator + HOME.resolve("conf")));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", HOME.toString(), "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", "127.0.0.1"));
        int status = builder.start().waitFor();
        assertThat(status).as(Files.readString(err)).isZero();
        return Files.readString(out);
    }

    private static void tool(String name, String... arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments))
                .as(log::toString)
                .isZero();
    }
}
