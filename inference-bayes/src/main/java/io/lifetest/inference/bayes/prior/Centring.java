package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The map between a model's values and those at the centre of the data: a {@link BaselineCentring} for each of its regressions, one
 * after another. Arrays hold all the model's values, and derivatives are by their unconstrained scales.
 */
public final class Centring {
    private static final double STEP = 1e-5;

    private final List<Parameter> parameters;
    private final List<Part> parts = new ArrayList<>();

    private record Part(Component component, BaselineCentring map) {
        double[] applied(UnaryOperator<double[]> change, double[] all) {
            double[] changed = all.clone();
            component.put(change.apply(component.pick(all)), changed);
            return changed;
        }
    }

    /** Takes the places of the parameters with default priors. A common one is centred for the first cause that has it. */
    Centring(Model model, int[] defaults, TimeUnits units) {
        parameters = model.parameters();
        List<Component> components = model.components();
        for (int place = 0; place < components.size(); place++) {
            int owner = place;
            Component component = components.get(place);
            int[] own = Arrays.stream(defaults)
                    .filter(i -> units.ownerOf(i) == owner)
                    .map(component::find)
                    .toArray();
            component
                    .regression()
                    .map(regression -> new BaselineCentring(
                            Model.of(component.family()), regression, own, units.ofComponent(owner)))
                    .filter(map -> Arrays.stream(own).anyMatch(map::moves))
                    .ifPresent(map -> parts.add(new Part(component, map)));
        }
    }

    /** Returns whether the parameter at this place has another value at the centre. */
    public boolean moves(int index) {
        return parts.stream()
                .anyMatch(part -> part.component().find(index) >= 0
                        && part.map().moves(part.component().find(index)));
    }

    /** Returns the model's own values; the same array if nothing moves. */
    public double[] toUse(double[] centred) {
        double[] values = centred;
        for (int i = 0; i < parts.size(); i++) {
            values = parts.get(i).applied(parts.get(i).map()::toUse, values);
        }
        return values;
    }

    /** Inverts {@link #toUse}. */
    public double[] toCentre(double[] values) {
        double[] centred = values;
        for (int i = parts.size() - 1; i >= 0; i--) {
            centred = parts.get(i).applied(parts.get(i).map()::toCentre, centred);
        }
        return centred;
    }

    /** Turns a gradient by the model's own values into one by the centred values, in place. */
    public void chain(double[] centred, double[] gradient) {
        chainFrom(0, centred, gradient);
    }

    /** Does the same for a gradient and its Hessian. The map's own curvature is taken by differences. */
    public void chain(double[] centred, double[] gradient, double[][] hessian) {
        if (parts.isEmpty()) {
            return;
        }
        Arrays.stream(hessian).forEach(row -> chain(centred, row));
        double[][] columns = new double[hessian.length][];
        Arrays.setAll(columns, j -> Vectors.column(hessian, j));
        for (int j = 0; j < hessian.length; j++) {
            chain(centred, columns[j]);
            double step = STEP * parameters.get(j).unit();
            double[] change =
                    Vectors.plus(chainedAt(centred, j, step, gradient), -1, chainedAt(centred, j, -step, gradient));
            hessian[j] = Vectors.plus(columns[j], 1 / (2 * step), change);
        }
        chain(centred, gradient);
    }

    private void chainFrom(int first, double[] values, double[] gradient) {
        if (first == parts.size()) {
            return;
        }
        Part part = parts.get(first);
        if (first + 1 < parts.size()) {
            chainFrom(first + 1, part.applied(part.map()::toUse, values), gradient);
        }
        double[] own = part.component().pick(gradient);
        part.map().chain(part.component().pick(values), own);
        part.component().put(own, gradient);
    }

    private double[] chainedAt(double[] centred, int index, double step, double[] gradient) {
        Domain domain = parameters.get(index).domain();
        double[] there = centred.clone();
        there[index] = domain.fromUnconstrained(domain.toUnconstrained(centred[index]) + step);
        double[] chained = gradient.clone();
        chain(there, chained);
        return chained;
    }
}
