package io.lifetest.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A quick paper whose names hold non-ASCII and special characters. */
final class SmallPaper {
    static final String TEXT = """
            title = "Größe & 100% of λ_1 ~ 温度 {#}"
            model = "cdf: 1 - exp(-(x/größe)^beta)"
            rivals = ["exponential"]
            parameters = [{ "größe" = 1, beta = 2 }, { "größe" = 2, beta = 0.5 }]
            replicates = 0
            study = "study.toml"

            [[estimators]]
            name = "ML_$1"
            interval = "wald"

            [[estimators]]
            name = "Łódź ^ \\\\ [2]"
            method = "least-squares"
            interval = "bootstrap(replicates=39)"

            [[data]]
            name = "Ölpumpe №2"
            file = "da ta_%.csv"
            """;

    private SmallPaper() {}

    static Path writeIn(Path folder, String text) throws IOException {
        Files.writeString(folder.resolve("da ta_%.csv"), "time\n12\n19\n25\n31\n38\n44\n60\n75\n");
        Files.writeString(folder.resolve("study.toml"), """
                model = "exponential"
                truth = [{ rate = 2 }]
                schemes = ["progressive-2(R=[15, 0^9])"]
                replications = 20
                """);
        return Files.writeString(folder.resolve("paper.toml"), text);
    }
}
