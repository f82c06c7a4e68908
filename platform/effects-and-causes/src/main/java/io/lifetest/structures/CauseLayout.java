package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each cause's parameters stand among a model's. A common one stands where the first cause has it. */
final class CauseLayout {
    private final List<Model> causes;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Component> components = new ArrayList<>();
    private final List<CauseSet> owners = new ArrayList<>();

    /**
     * Lays out the causes' models.
     *
     * @throws InputException if a common parameter is not that of two causes, or is not alike in them
     */
    CauseLayout(List<String> names, List<Model> causes, List<String> common) {
        this.causes = causes;
        Map<String, Integer> shared = new HashMap<>();
        for (int cause = 1; cause <= causes.size(); cause++) {
            List<Parameter> own = causes.get(cause - 1).parameters();
            int[] places = new int[own.size()];
            for (int i = 0; i < places.length; i++) {
                String name = own.get(i).name();
                boolean isCommon = common.contains(name);
                places[i] = isCommon ? shared.computeIfAbsent(name, first -> parameters.size()) : parameters.size();
                place(places[i], own.get(i).renamed(isCommon ? name : names.get(cause - 1) + "." + name), cause);
            }
            components.add(new Component(causes.get(cause - 1).family(), places));
        }
        common.forEach(name -> requireShared(name, shared));
        for (int i = 0; i < parameters.size(); i++) {
            parameters.set(
                    i,
                    parameters.get(i).ofCauses(owners.get(i).size() == causes.size() ? CauseSet.NONE : owners.get(i)));
        }
    }

    List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    List<Component> components() {
        return Collections.unmodifiableList(components);
    }

    /** Returns the causes that have the parameter at a place. */
    CauseSet owners(int place) {
        return owners.get(place);
    }

    /** Fixes whatever a cause's own model does. */
    Model withFixedValues(Model whole) {
        Model held = whole;
        for (int cause = 0; cause < causes.size(); cause++) {
            double[] values = causes.get(cause).fixedValues();
            for (int i = 0; i < values.length; i++) {
                int place = components.get(cause).places()[i];
                if (!Double.isNaN(values[i]) && held.fixedValues()[place] != values[i]) {
                    held = held.fix(parameters.get(place).name(), values[i]);
                }
            }
        }
        return held;
    }

    private void place(int place, Parameter parameter, int cause) {
        if (place == parameters.size()) {
            parameters.add(parameter);
            owners.add(CauseSet.NONE);
        }
        Parameter first = parameters.get(place);
        if (!first.domain().equals(parameter.domain())
                || first.isThreshold() != parameter.isThreshold()
                || first.isUpperThreshold() != parameter.isUpperThreshold()) {
            throw new InputException("The causes' families give " + parameter
                    + " different ranges or roles, so it cannot be common; leave it out.");
        }
        owners.set(place, owners.get(place).plus(CauseSet.of(cause)));
    }

    private void requireShared(String name, Map<String, Integer> shared) {
        Integer place = shared.get(name);
        if (place == null) {
            throw InputException.unknown(
                    "common parameter",
                    name,
                    causes.stream()
                            .flatMap(model -> model.parameters().stream())
                            .map(Parameter::name)
                            .distinct()
                            .toList());
        }
        if (owners.get(place).size() < Math.min(2, causes.size())) {
            throw new InputException("Only one cause has " + name
                    + ", so it cannot be common; give the causes one family, or leave it out.");
        }
    }
}
