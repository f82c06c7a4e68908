package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Question;
import io.lifetest.structures.Causes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A design with its plugins found: the grid of true laws and plans, and the estimators that all its samples get. */
public final class Study {
    private final StudyDesign design;
    private final List<Question> questions;
    private final List<Cell> cells = new ArrayList<>();

    /**
     * Reads the design.
     *
     * @throws InputException with the key at fault
     */
    public Study(StudyDesign design, Catalog catalog) {
        this.design = design;
        Model model = StudyKeys.at("model", () -> catalog.model(design.model()));
        StudyModels models = new StudyModels(design.stresses(), catalog);
        Causes causes = models.causes("", design.causes());
        List<Law> truths = StudyKeys.each(
                "truth",
                design.truths(),
                text -> models.of(model, design.stresses().effects(), causes, text)
                        .law());
        List<TestPlan> plans = StudyKeys.each("schemes", design.schemes(), catalog::plan);
        List<Quantity> quantities =
                StudyKeys.each("quantities", design.quantities(), text -> existing(catalog.quantity(text), truths));
        questions = StudyKeys.each("targets", design.targets(), text -> ofFinishedTest(catalog.question(text)));
        List<StudyEstimator> studyEstimators = StudyKeys.each(
                "estimators",
                design.estimators(),
                (key, analysis) -> new StudyEstimator(key, analysis, design, models, quantities, catalog));
        for (int i = 0; i < truths.size(); i++) {
            for (TestPlan plan : plans) {
                Law truth = truths.get(i);
                cells.add(StudyKeys.at(
                        "truth[" + (i + 1) + "]",
                        () -> new Cell(truth, plan, questions, studyEstimators, design.seed())));
            }
        }
    }

    /**
     * Tries every estimator once under each plan.
     *
     * @throws InputException with the key at fault, for what only an estimator itself can refuse
     */
    public void rehearse() {
        cells.subList(0, design.schemes().size()).forEach(Cell::rehearse);
        for (int i = 0; i < design.targets().size(); i++) {
            String question = questions.get(i).toString();
            if (cells.stream()
                    .flatMap(cell -> cell.labels().stream())
                    .noneMatch(label ->
                            label.predictor().isPresent() && label.quantity().startsWith(question))) {
                throw new InputException(
                                "No plan gives this anything to predict, or no estimator has a predictor; correct or remove it.")
                        .in("targets[" + (i + 1) + "]");
            }
        }
    }

    public StudyDesign design() {
        return design;
    }

    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    public long size() {
        return design.replications() * cells.size();
    }

    private static Quantity existing(Quantity quantity, List<Law> truths) {
        truths.stream()
                .filter(truth -> !Double.isFinite(quantity.valueFor(truth)))
                .findFirst()
                .ifPresent(truth -> {
                    throw new InputException(quantity.name() + " has no finite value under " + truth + "; remove it.");
                });
        return quantity;
    }

    private static Question ofFinishedTest(Question question) {
        if (question.concernsRunningTest()) {
            throw new InputException("A study's tests run to their end, so nothing remains of them; use censored.");
        }
        return question;
    }
}
