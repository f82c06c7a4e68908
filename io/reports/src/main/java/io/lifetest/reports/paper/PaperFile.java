package io.lifetest.reports.paper;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Question;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataFile;
import io.lifetest.data.DataSet;
import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.data.text.TextFile;
import io.lifetest.output.GeneratedFolder;
import io.lifetest.reports.content.CompareReport;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.DistReport;
import io.lifetest.reports.content.LawsReport;
import io.lifetest.reports.content.SampleReport;
import io.lifetest.reports.content.StudyReport;
import io.lifetest.requests.CompareAnalysis;
import io.lifetest.requests.DataAnalysis;
import io.lifetest.requests.DataOptions;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.Requests;
import io.lifetest.simulation.SimulationStudy;
import io.lifetest.simulation.study.FileKeys;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.simulation.study.StudyKeys;
import io.lifetest.simulation.study.TomlTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A paper's file, checked whole and turned into its parts. */
public final class PaperFile {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "model",
            "rivals",
            "parameters",
            "quantities",
            "level",
            "bound",
            "seed",
            "replicates",
            "study",
            "estimators",
            "data");
    private static final List<String> DATA_KEYS = List.of(
            "name",
            "file",
            "columns",
            "failure-code",
            "censored-codes",
            "layout",
            "decimal",
            "sheet",
            "as-of",
            "date-order",
            "scheme",
            "censor",
            "targets");

    public static final FileKeys SPELLING = FileKeys.of(KEYS, DATA_KEYS, PaperMethods.KEYS);

    private final Path path;
    private final Catalog catalog;
    private final TomlTable file;
    private final Model model;
    private final String title;
    private final OptionValues shared;
    private final Optional<DataAnalysis.Prepared<CompareAnalysis.Result>> comparison;
    private final PaperMethods methods;
    private final List<PaperPart> parts = new ArrayList<>();
    private final Map<String, Path> named = new LinkedHashMap<>();

    /**
     * Reads the file and every one that it names.
     *
     * @param running prepares the study to be run
     * @throws InputException with the key at fault
     */
    public PaperFile(Path path, Catalog catalog, UnaryOperator<SimulationStudy> running) {
        this.path = path;
        this.catalog = catalog;
        this.file = TomlTable.read(path, KEYS);
        file.requireFormat(1);
        file.require("model", "\"weibull\"");
        model = StudyKeys.at("model", () -> catalog.model(file.text("model", "")));
        title = file.text("title", model.toString());
        shared = file.addTo(OptionValues.noneOf(Requests.FIT.options()), Requests.FIT.options());
        comparison = comparison();
        methods = new PaperMethods(file, shared, catalog);
        addProperties();
        List<TomlTable> data = file.tables("data", DATA_KEYS);
        for (int i = 0; i < data.size(); i++) {
            addData("data[" + (i + 1) + "]", data.get(i));
        }
        if (file.has("study")) {
            addStudy(running);
        }
        if (parts.isEmpty()) {
            throw new InputException(
                    "There is nothing to work out; add parameters, a table that starts with [[data]], or a study.");
        }
    }

    public String title() {
        return title;
    }

    public List<PaperPart> parts() {
        return List.copyOf(parts);
    }

    /** Returns the files that it names, under their names as written. */
    public Map<String, Path> named() {
        return Collections.unmodifiableMap(named);
    }

    private Optional<DataAnalysis.Prepared<CompareAnalysis.Result>> comparison() {
        List<String> rivals = file.texts("rivals");
        StudyKeys.each("rivals", rivals, (String text) -> catalog.model(text));
        OptionValues values = file.addTo(OptionValues.noneOf(Requests.COMPARE.options()), Requests.COMPARE.options())
                .withAll(FitOptions.MODEL, rivals);
        return rivals.isEmpty() ? Optional.empty() : Optional.of(Requests.COMPARE.prepare(values, catalog));
    }

    private void addProperties() {
        List<Law> laws = StudyKeys.each(
                "parameters",
                file.assignmentLists("parameters"),
                (String text) -> model.fix(Spec.parseArguments(text)).law());
        if (!laws.isEmpty()) {
            add(
                    "properties",
                    "Properties of the model",
                    "",
                    file.describe("model", "parameters"),
                    () -> new LawsReport(laws.stream()
                            .map(law -> new DistReport(law, List.of(), List.of()))
                            .toList()));
        }
    }

    private void addData(String key, TomlTable own) {
        own.require("file", "\"lifetimes.csv\"");
        Path source = find(own.text("file", ""));
        String fileName = String.valueOf(source.getFileName());
        String name = own.text("name", fileName.replaceFirst("\\.[^.]*$", ""));
        OptionValues reading = own.addTo(OptionValues.noneOf(Requests.FIT.options()), Requests.FIT.options());
        ReadingOptions options = DataOptions.reading(reading, List.of());
        Optional<TestPlan> plan = DataOptions.plan(reading, catalog);
        long seed = shared.get(FitOptions.SEED);
        Recording recording = StudyKeys.at(
                key + ".file",
                () -> DataFile.from(new ByteArrayInputStream(bytes(source)), fileName)
                        .read(options));
        String inputs = digest(source)
                + own.describe(Stream.concat(
                                Stream.of("columns", "scheme"),
                                Stream.of(
                                                "failure-code",
                                                "censored-codes",
                                                "layout",
                                                "decimal",
                                                "sheet",
                                                "as-of",
                                                "date-order")
                                        .filter(own::has))
                        .toArray(String[]::new));
        DataSet whole = StudyKeys.at(key + ".scheme", () -> recording.under(plan, catalog));
        StudyKeys.at(key + ".file", () -> admitted(whole));
        List<Question> questions =
                StudyKeys.each(key + ".targets", own.texts("targets"), (String text) -> catalog.question(text));
        comparison.ifPresent(ranking -> add(
                name + "-comparison",
                "The " + name + " data: the model and its rivals",
                "the " + name + " data",
                inputs + file.describe("model", "rivals", "seed", "replicates"),
                () -> new CompareReport(whole, ranking.on(whole).comparison(), false)));
        List<DataSet> samples = new ArrayList<>(List.of(whole));
        samples.addAll(StudyKeys.each(
                key + ".censor",
                own.texts("censor"),
                (String text) -> admitted(recording.censored(catalog.plan(text), seed))));
        Set<Question> answered = new HashSet<>();
        for (int i = 0; i < samples.size(); i++) {
            DataSet sample = samples.get(i);
            String stem = name + (i == 0 ? "" : "-plan-" + i);
            String subject = "the " + name + " data" + (i == 0 ? "" : " under plan " + i);
            String of = inputs
                    + sample.plan().map(TestPlan::spec)
                    + file.describe("model", "level", "bound", "seed", "quantities", "estimators");
            String lead = "T" + subject.substring(1) + ": ";
            if (i > 0) {
                add(stem + "-sample", lead + "the sample", subject, of, () -> SampleReport.ofCensored(sample, seed));
            }
            add(stem + "-estimates", lead + "estimates", subject, of, () -> methods.estimates(sample));
            for (Question question :
                    questions.stream().filter(each -> canPose(each, sample)).toList()) {
                answered.add(question);
                add(
                        stem + "-" + question,
                        lead + "predictions of " + question,
                        subject,
                        of + question,
                        () -> methods.predictions(sample, question));
            }
        }
        questions.stream()
                .filter(question -> !answered.contains(question))
                .forEach(question -> StudyKeys.at(key + ".targets", () -> pose(question, whole)));
    }

    private void addStudy(UnaryOperator<SimulationStudy> running) {
        Path source = find(file.text("study", ""));
        SimulationStudy study = StudyKeys.at("study", () -> SimulationStudy.read(source, catalog));
        parts.add(new PaperPart(
                "study",
                "Simulation study",
                "",
                study.fingerprint(),
                (checkpoint, save) -> running.apply(study)
                        .withCheckpoint(checkpoint, Duration.ofSeconds(10), false)
                        .run(result -> {
                            save.accept(new StudyReport((FinishedStudy) result, StudyReport.USUAL_MEASURES));
                            return true;
                        })));
    }

    private DataSet admitted(DataSet data) {
        if (data.sample().failures() == 0) {
            throw new InputException("This sample has no failure; choose another file or plan.");
        }
        model.requireAdmits(data.sample());
        return data;
    }

    /** The withdrawn units of a censored sample can be predicted, though the complete one has none. */
    private static boolean canPose(Question question, DataSet data) {
        try {
            return !pose(question, data).targets().isEmpty();
        } catch (InputException nothingHere) {
            return false;
        }
    }

    private static Question.Posed pose(Question question, DataSet data) {
        if (question.concernsRunningTest()) {
            throw new InputException("A paper's tests have ended, so nothing remains of them; use censored.");
        }
        return question.pose(data.sample(), data.plan());
    }

    private void add(String name, String title, String subject, String inputs, Supplier<Content> analysis) {
        String safe = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String unique =
                parts.stream().anyMatch(part -> part.name().equals(safe)) ? safe + "-" + (parts.size() + 1) : safe;
        parts.add(new PaperPart(unique, title, subject, inputs, (checkpoint, save) -> save.accept(analysis.get())));
    }

    /** A file is named from the paper's own folder. */
    private Path find(String name) {
        return named.computeIfAbsent(name, first -> path.resolveSibling(name).normalize());
    }

    public static String digest(Path source) {
        return GeneratedFolder.digest(bytes(source));
    }

    static byte[] bytes(Path source) {
        try (InputStream in = TextFile.open(source)) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw TextFile.unreadable(unreadable).in(source.toString());
        }
    }
}
