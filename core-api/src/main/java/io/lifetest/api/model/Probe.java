package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Masking;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Laws at which to try a family, so that its author need not declare its structure. */
@API(status = API.Status.STABLE)
public final class Probe {

    private Probe() {}

    /** Returns a law with moderate values that have no special relation, at which a family is unlikely to degenerate. */
    public static Law law(Model model, int trial) {
        double[] values = model.fixedValues();
        for (int i : model.freeIndices()) {
            double fraction = ((trial + 1) * 0.381966 + (i + 1) * (trial + 2) * 0.414214) % 1;
            Parameter parameter = model.parameters().get(i);
            // Several terms add up, and each may lie many of its own spreads from the use conditions.
            double size = parameter.isCoefficient() ? parameter.unit() / 20 : 1;
            values[i] = parameter.domain().fromUnconstrained(size * (1.8 * fraction - 0.6));
        }
        return new Law(model.family(), values);
    }

    /** Returns a law and those of its structure. A cause that is always masked shows only together with its fellow suspects. */
    public static List<Law> parts(Law law) {
        List<Law> groups =
                law.family() instanceof Structure structure ? structure.representatives(law.values()) : List.of();
        List<Law> parts = new ArrayList<>(List.of(law));
        groups.forEach(group -> parts.addAll(parts(group)));
        List<Law> causes = law.causes();
        for (Masking.Finding finding : law.masking().findings(causes.size())) {
            CauseSet suspects = finding.suspects();
            Law first = causes.get(suspects.numbers()[0] - 1);
            if (suspects.size() > 1) {
                parts.add(law.without(CauseSet.upTo(causes.size()).minus(suspects)));
            } else if (first.family() != NoFailure.FAMILY
                    && (finding.chance() > 1e-9 || !first.groups().isEmpty())) {
                parts.addAll(parts(first));
            }
        }
        return parts;
    }

    /** Returns the law with one parameter moved on its unconstrained scale. */
    public static Law moved(Law law, int index, double step) {
        double[] values = law.values();
        Domain domain = law.family().parameters().get(index).domain();
        values[index] = domain.fromUnconstrained(domain.toUnconstrained(values[index]) + step);
        return new Law(law.family(), values);
    }
}
