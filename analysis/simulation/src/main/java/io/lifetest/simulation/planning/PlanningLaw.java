package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.CauseModel;
import io.lifetest.structures.EffectSummary;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.stream.IntStream;

/** A model under effects, and the planning values as one of its laws. */
record PlanningLaw(Model model, Law law) {
    /**
     * Carries the values, and what is known, to other levels.
     *
     * @throws InputException if the coefficients there are others, or mean something else
     */
    PlanningLaw at(Effects effects, Conditions levels) {
        if (!model.dependsOnConditions()) {
            throw InputException.of(
                    model + " has no effects, so it has no levels; add one, as with ",
                    Message.option("effect", "life ~ volts"),
                    ".");
        }
        List<Spec.Argument> known = known();
        Model other = CauseModel.of(model)
                .map(causes -> causes.under(effects, levels, known))
                .orElseGet(() ->
                        effects.model(Model.of(model.regression().orElseThrow().baseline()), levels, known));
        List<List<Spec.Argument>> settings =
                EffectSummary.of(other.family()).orElseThrow().settings();
        // This names any level of a factor that the values do not cover.
        List<Law> before = settings.stream().map(law::at).toList();
        Law carried = Law.of(
                other.family(),
                other.parameters().stream()
                        .mapToDouble(parameter -> law.values()[model.indexOf(parameter.name())])
                        .toArray());
        for (int i = 0; i < settings.size(); i++) {
            double wanted = before.get(i).quantile(0.01);
            if (Math.abs(carried.at(settings.get(i)).quantile(0.01) - wanted) > 1e-9 * Math.abs(wanted)) {
                throw InputException.of(
                        "The planned levels leave out the first level of a factor, which its"
                                + " coefficients are measured from; include it, or type planning values with ",
                        Message.option("params"),
                        ".");
            }
        }
        return new PlanningLaw(other, carried);
    }

    private List<Spec.Argument> known() {
        return IntStream.range(0, model.parameters().size())
                .filter(i -> !model.isFree(i))
                .mapToObj(i -> new Spec.Argument(model.parameters().get(i).name(), new Value.Scalar(law.values()[i])))
                .toList();
    }
}
