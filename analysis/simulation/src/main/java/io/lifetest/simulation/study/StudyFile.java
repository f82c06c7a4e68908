package io.lifetest.simulation.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Bound;
import io.lifetest.requests.Document;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A study file.
 *
 * @param fingerprint changes whenever anything in the file does but its comments and spacing
 */
public record StudyFile(Path path, StudyDesign design, String fingerprint) {
    private static final int FORMAT = 1;

    private static final long MOST_REPLICATIONS = 10_000_000_000L;
    private static final List<String> KEYS = List.of(
            "format",
            "model",
            "effects",
            "use",
            "levels",
            "stress",
            "causes",
            "cause-models",
            "common",
            "masking",
            "truth",
            "schemes",
            "replications",
            "seed",
            "level",
            "bound",
            "precision",
            "quantities",
            "targets",
            "estimators");
    private static final List<String> ESTIMATOR_KEYS = List.of(
            "name",
            "method",
            "model",
            "effects",
            "cause-models",
            "common",
            "fix",
            "interval",
            "level",
            "bound",
            "priors",
            "loss",
            "predictors",
            "point");
    static final FileKeys SPELLING = FileKeys.of(KEYS, ESTIMATOR_KEYS);
    private static final List<String> POINTS = List.of("median", "mean", "likeliest");

    /**
     * Reads a file.
     *
     * @throws InputException with the file and the key or line at fault
     */
    public static StudyFile read(Document file, Catalog catalog) {
        Path path = file.path();
        try {
            JsonNode root = TomlTable.parse(file);
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(root.toString().getBytes(StandardCharsets.UTF_8));
            return new StudyFile(
                    path,
                    design(new TomlTable(root, "", KEYS), catalog),
                    HexFormat.of().formatHex(digest));
        } catch (JsonProcessingException malformed) {
            throw TomlTable.refusal(malformed)
                    .in(path
                            + (malformed.getLocation() == null
                                    ? ""
                                    : ", line " + malformed.getLocation().getLineNr()));
        } catch (InputException fault) {
            throw SPELLING.spelled(fault).in(path.toString());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Finds the plugins and tries each estimator once, so that every mistake shows before any work. */
    public Study prepare(Catalog catalog) {
        try {
            Study study = new Study(design, catalog);
            study.rehearse();
            return study;
        } catch (InputException fault) {
            throw SPELLING.spelled(fault).in(path.toString());
        }
    }

    private static StudyDesign design(TomlTable file, Catalog catalog) {
        file.requireFormat(FORMAT);
        file.require("model", "\"weibull\"");
        file.require("truth", "[{ shape = 2, scale = 1 }]");
        file.require("schemes", "[\"type-2(n=20, m=15)\"]");
        file.require("replications", "10000");
        List<StudyDesign.Analysis> estimators = file.tables("estimators", ESTIMATOR_KEYS).stream()
                .map(own -> analysis(file, own, catalog))
                .toList();
        if (estimators.stream().map(StudyDesign.Analysis::name).distinct().count() < estimators.size()) {
            throw file.fault("estimators", "Two estimators have the same name; give each its own with name = \"...\".");
        }
        long replications = file.whole("replications", 0, 1, MOST_REPLICATIONS);
        return new StudyDesign(
                file.text("model", ""),
                new StudyDesign.Stresses(
                        file.texts("effects"),
                        String.join(", ", file.conditions("use")),
                        file.conditions("levels"),
                        file.conditions("stress")),
                causes(file, file),
                file.list("truth", file::assignments),
                file.texts("schemes"),
                file.texts("quantities"),
                file.texts("targets"),
                estimators.isEmpty()
                        ? List.of(analysis(
                                file, new TomlTable(new TomlMapper().createObjectNode(), "", ESTIMATOR_KEYS), catalog))
                        : estimators,
                replications,
                file.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
                file.share("precision", StudyDesign.resolvable(replications)));
    }

    private static StudyDesign.Analysis analysis(TomlTable file, TomlTable own, Catalog catalog) {
        String method = own.text("method", "ml");
        String point = own.text("point", POINTS.get(0));
        if (!POINTS.contains(point)) {
            throw own.fault(
                    "point", InputException.unknown("point", point, POINTS).getMessage());
        }
        boolean predicts = !file.texts("targets").isEmpty();
        if (!predicts && !own.texts("predictors").isEmpty()) {
            throw own.fault(
                    "predictors",
                    "There is nothing to predict; add a line such as targets = [\"censored\"] at the top.");
        }
        return new StudyDesign.Analysis(
                own.text("name", method),
                own.text("model", file.text("model", "")),
                (own.has("effects") ? own : file).texts("effects"),
                causes(file, own),
                own.assignments("fix"),
                method,
                own.text("interval", ""),
                own.share("level", file.share("level", 0.95)),
                StudyKeys.at("bound", () -> Bound.parse(own.text("bound", file.text("bound", "both")))),
                own.assignments("priors"),
                own.text("loss", ""),
                predicts && !own.has("predictors")
                        ? List.of(catalog.defaultPredictor(method))
                        : own.texts("predictors"),
                point);
    }

    /** An estimator with a model of its own gives that to every cause, unless it names their models too. */
    private static StudyDesign.Competition causes(TomlTable file, TomlTable own) {
        List<String> names = file.has("causes")
                ? file.texts("causes")
                : List.copyOf(file.namedTexts("cause-models").keySet());
        TomlTable models = own.has("cause-models") || own.has("model") ? own : file;
        List<String> assignments = new ArrayList<>();
        models.namedTexts("cause-models").forEach((cause, model) -> {
            if (!names.contains(cause)) {
                throw models.fault(
                        "cause-models",
                        InputException.unknown("cause", cause, names).getMessage());
            }
            assignments.add("\"" + cause + "\"=" + model);
        });
        return new StudyDesign.Competition(
                names, assignments, (own.has("common") ? own : file).texts("common"), file.chance("masking"));
    }
}
