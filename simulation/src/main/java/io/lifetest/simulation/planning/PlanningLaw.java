package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.EffectModel;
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
        EffectModel present = EffectModel.of(model)
                .orElseThrow(() -> new InputException(
                        model + " has no effects, so it has no levels; add one, such as --effect 'life ~ volts'."));
        Model baseline = Model.of(present.baseline());
        List<String> names = model.parameters().stream().map(Parameter::name).toList();
        Model other = effects.model(
                baseline,
                levels,
                IntStream.range(0, names.size())
                        .filter(i -> !model.isFree(i))
                        .mapToObj(i -> new Spec.Argument(names.get(i), new Value.Scalar(law.values()[i])))
                        .toList());
        EffectModel planned = EffectModel.of(other).orElseThrow();
        List<List<Spec.Argument>> settings = IntStream.rangeClosed(
                        1, planned.settings().size())
                .mapToObj(setting -> planned.settings().setting(setting).stream()
                        .filter(each -> effects.columns().stream().anyMatch(each.key()::equalsIgnoreCase))
                        .toList())
                .toList();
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
                throw new InputException("The planned levels leave out the first level of a factor, which its"
                        + " coefficients are measured from; include it, or type planning values with --params.");
            }
        }
        return new PlanningLaw(other, carried);
    }
}
