package io.lifetest.commands;

import static io.lifetest.requests.RequestOption.Trait.COMMA_SEPARATED;
import static io.lifetest.requests.RequestOption.Trait.REPEATS;
import static io.lifetest.requests.RequestOption.Trait.REQUIRED;
import static io.lifetest.requests.RequestOption.Trait.SUBJECT;

import io.lifetest.api.Message;
import io.lifetest.api.Monitor;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Setting;
import io.lifetest.reports.Paper;
import io.lifetest.reports.Report;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.SimulationStudy;
import io.lifetest.simulation.StudyAnalysis;
import io.lifetest.simulation.StudyWorkers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The commands that run a TOML file. */
final class StudyCommands {
    private static final RequestOption<String> MEASURES = RequestOption.<String>of(
                    "measures",
                    ValueType.TEXT,
                    "NAME",
                    "The columns of tables (default: mean,bias,mse,coverage,length).")
            .being(REPEATS, COMMA_SEPARATED);
    private static final RequestOption<String> SPARK = RequestOption.of(
            "spark", ValueType.TEXT, "MASTER", "Run on Apache Spark, such as 'local[4]' or spark://host:7077.");
    private static final RequestOption<Path> PAPER = RequestOption.<Path>of(
                    "file", ValueType.PATH, "FILE.toml", "The model, its rivals, the data, the estimators and a study.")
            .being(SUBJECT, REQUIRED);
    private static final RequestOption<Path> INTO = RequestOption.of(
            "into", ValueType.PATH, "DIR", "The folder to write (default: the file's name with -paper, here).");

    private StudyCommands() {}

    static Command study() {
        return Command.of(StudyAnalysis.STUDY, List.of(MEASURES, SPARK), true, StudyCommands::runStudy);
    }

    static Command paper() {
        return new Command(
                "paper",
                "Write every table and figure of a paper's analysis, with LaTeX and HTML that join them.",
                List.of(List.of(PAPER, INTO)),
                StudyCommands::writePaper);
    }

    private static void runStudy(CommandRun run) {
        OptionValues values = run.values();
        List<Measure> measures = values.readAll(MEASURES, Measure::withKey);
        if (!values.has(StudyAnalysis.CHECKPOINT)) {
            StudyAnalysis.checkpoint(values).ifPresent(run.claims()::writes);
        }
        SimulationStudy local =
                StudyAnalysis.prepare(values, run.catalog(), run.session().monitor());
        values.fold(
                        SPARK,
                        local,
                        (study, master) -> study.withWorkers(
                                StudyWorkers.spark(master, run.plugins().jars())))
                .run(result ->
                        run.deliver(measures.isEmpty() ? Report.ofStudy(result) : Report.ofStudy(result, measures)));
    }

    private static void writePaper(CommandRun run) {
        Path file = run.values().get(PAPER);
        Monitor monitor = run.session().monitor();
        Paper paper = Paper.read(
                file,
                run.catalog(),
                study -> study.withProgress((done, total) -> monitor.reached("replications", done, total)));
        paper.inputs().forEach(run.claims()::reads);
        Path folder = run.values()
                .find(INTO)
                .orElseGet(() -> Path.of(String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "") + "-paper"));
        Paper.outputs(folder).forEach(run.claims()::writesAllOf);
        List<Setting> written = new ArrayList<>(List.of(new Setting("folder", "Folder", folder.toString())));
        List<String> started = new ArrayList<>();
        List<Setting> parts = paper.write(folder, run.plugins().jars(), title -> {
            started.add(title);
            run.session().remark(Message.of(title));
        });
        written.addAll(parts);
        run.deliver(Report.ofMessage(
                "Wrote " + folder + ": " + Text.count(parts.size(), "part") + ", of which "
                        + (parts.size() - started.size())
                        + " had not changed.\nOpen paper.html there, or run pdflatex paper.tex twice.\n",
                written));
    }
}
