package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Masking;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.List;

/** Puts a study's models under its conditions and causes. */
final class StudyModels {
    private final Catalog catalog;
    private final Effects truth;
    private final Conditions levels;

    /**
     * Reads the conditions.
     *
     * @throws InputException with the key at fault
     */
    StudyModels(StudyDesign.Stresses stresses, Catalog catalog) {
        this.catalog = catalog;
        Effects plain = StudyKeys.at("effects", () -> Effects.of(stresses.effects(), catalog));
        Effects atUse = stresses.use().isEmpty() ? plain : StudyKeys.at("use", () -> plain.atUse(stresses.use()));
        truth = stresses.steps().isEmpty()
                ? atUse
                : StudyKeys.at("stress", () -> atUse.underStress(Conditions.parse(stresses.steps())));
        levels = StudyKeys.at("levels", () -> Conditions.parse(stresses.levels()));
        if (stresses.levels().isEmpty() && !truth.recordedColumns().isEmpty()) {
            throw new InputException("This is missing; add a line such as levels = { "
                            + truth.recordedColumns().get(0) + " = [60, 80] }.")
                    .in("levels");
        }
    }

    /** Takes the values to fix as arguments in the spec grammar, or an empty text. */
    Model of(Model baseline, List<String> effects, Causes causes, String fixed) {
        return causes.model(
                baseline,
                truth.withFormulas(effects, catalog),
                levels,
                fixed.isEmpty() ? List.of() : Spec.parseArguments(fixed));
    }

    /**
     * Reads causes, whose keys have a prefix.
     *
     * @throws InputException with the key at fault
     */
    Causes causes(String prefix, StudyDesign.Competition stated) {
        Causes causes = StudyKeys.at("causes", () -> Causes.of(stated.names()))
                .withMasking(Masking.withChance(stated.masking()));
        for (String model : stated.models()) {
            Causes before = causes;
            causes = StudyKeys.at(prefix + "cause-models", () -> before.withModel(model, catalog));
        }
        for (String name : stated.common()) {
            causes = causes.withCommon(name);
        }
        return causes;
    }
}
