package io.lifetest.app;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a small case of each usual command, so that the launcher can save the classes that they load. */
public final class UsualCommands {
    private static final String DATA = "time,removed\n0.1,1\n0.2,2\n0.3,0\n0.4,0\n0.55,0\n0.7,1\n0.9,0\n1.4,3\n";

    private static final String COMPLETE_DATA = "time\n0.07\n0.09\n0.1\n0.12\n0.15\n0.19\n0.27\n0.49\n";
    private static final String STUDY = """
            model = "weibull"
            truth = [{ shape = 1.5, scale = 100 }]
            schemes = ["progressive-2(R=[5, 0^9])"]
            quantities = ["reliability(50)"]
            replications = 4
            estimators = [{ method = "ml" }, { method = "mps" }, { method = "bayes" }]
            """;

    private UsualCommands() {}

    /** Takes the start of the names of three files, which the caller removes. */
    public static void main(String[] arguments) throws IOException {
        System.exit(run(arguments[0]));
    }

    /** Returns the worst exit status. */
    static int run(String prefix) throws IOException {
        String data = Files.writeString(Path.of(prefix + ".csv"), DATA).toString();
        String complete =
                Files.writeString(Path.of(prefix + ".txt"), COMPLETE_DATA).toString();
        String study = Files.writeString(Path.of(prefix + ".toml"), STUDY).toString();
        List<List<String>> commands = List.of(
                List.of("fit", data, "--model", "exponentiated(weibull)", "--quantity", "quantile(0.1)", "--json"),
                List.of("fit", data, "--model", "cdf: 1 - exp(-(x/s)^k)"),
                List.of("compare", data, "--model", "fwd", "--model", "lognormal", "--model", "exponential"),
                List.of("compare", complete, "--replicates", "19"),
                List.of("predict", data, "--model", "exponentiated(weibull)", "--method", "bayes(precision=0.01)"),
                List.of("study", study, "--restart", "--threads", "1"));
        Terminal nowhere = Terminal.of(Writer.nullWriter(), Writer.nullWriter());
        int worst = Main.run(new String[] {"fit", data, "--model", "fwd"});
        for (List<String> command : commands) {
            worst = Math.max(worst, new Cli(nowhere, () -> false).run(command.toArray(String[]::new)));
        }
        return worst;
    }
}
