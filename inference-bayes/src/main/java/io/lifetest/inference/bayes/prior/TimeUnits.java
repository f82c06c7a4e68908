package io.lifetest.inference.bayes.prior;

import io.lifetest.api.model.Component;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Regression;
import io.lifetest.support.family.Scaling;
import io.lifetest.support.family.Scalings;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How a model's parameters follow the unit of time. Each takes that from the first {@link Component} that has it. */
final class TimeUnits {
    private final Model model;
    private final double typicalTime;
    private final List<Component> components;

    /** For each component, or for its baseline under a regression. One is empty if its family does not follow the unit. */
    private final List<List<Scaling>> scalings;

    /** Takes whether any prior is a default; if none is, only a regression needs the experiment. */
    TimeUnits(Model model, double typicalTime, boolean hasDefaults) {
        this.model = model;
        this.typicalTime = typicalTime;
        this.components = model.components();
        this.scalings = components.stream()
                .map(own -> hasDefaults || own.regression().isPresent()
                        ? Scalings.withTime(
                                own.regression().map(Regression::baseline).orElse(own.family()))
                        : List.<Scaling>of())
                .toList();
    }

    List<Scaling> ofComponent(int component) {
        return scalings.get(component);
    }

    int ownerOf(int index) {
        int owner = 0;
        while (components.get(owner).find(index) < 0) {
            owner++;
        }
        return owner;
    }

    boolean isKnown(int index) {
        return !scalings.get(ownerOf(index)).isEmpty();
    }

    boolean isUnderRegression(int index) {
        return components.get(ownerOf(index)).regression().isPresent();
    }

    /** Returns a scaling whose places are the whole model's. */
    Scaling of(int index) {
        Component owner = components.get(ownerOf(index));
        List<Scaling> own = scalings.get(ownerOf(index));
        Scaling scaling = owner.find(index) < own.size() ? own.get(owner.find(index)) : Scaling.NONE;
        return scaling.by().isEmpty()
                ? scaling
                : new Scaling(
                        scaling.power(),
                        OptionalInt.of(owner.places()[scaling.by().getAsInt()]),
                        scaling.exponent());
    }

    /** A location is itself a time, where other unconstrained values are logarithms. */
    double size(int index) {
        return of(index).isBy(index) ? Math.pow(typicalTime, of(index).power()) : 1;
    }

    /** A coefficient is named after its target, and has that one's unit of time. */
    double coefficientStep(int index) {
        Component owner = components.get(ownerOf(index));
        List<Parameter> own = owner.family().parameters();
        return model.parameters().get(index).unit()
                * IntStream.range(0, scalings.get(ownerOf(index)).size())
                        .filter(i -> own.get(owner.find(index))
                                .name()
                                .startsWith(own.get(i).name() + "."))
                        .mapToDouble(i -> size(owner.places()[i]))
                        .findFirst()
                        .orElse(1);
    }
}
