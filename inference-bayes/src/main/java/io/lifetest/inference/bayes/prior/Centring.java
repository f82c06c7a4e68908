package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The map between a model's values and those at the centre of the data: a {@link BaselineCentring} for each block with coefficients, one
 * after another. Arrays hold all the model's values, and derivatives are by their unconstrained scales.
 */
public final class Centring {
    private static final double STEP = 1e-5;

    private final List<Parameter> parameters;
    private final List<Part> parts = new ArrayList<>();

    private record Part(Block block, BaselineCentring map) {
        double[] applied(UnaryOperator<double[]> change, double[] all) {
            double[] changed = all.clone();
            block.put(change.apply(block.pick(all)), changed);
            return changed;
        }
    }

    /** Takes the places of the parameters with default priors. A common one is centred for the first block that has it. */
    Centring(List<Parameter> parameters, List<Block> blocks, int[] defaults, TimeUnits units) {
        this.parameters = parameters;
        for (Block block : blocks) {
            int[] own = Arrays.stream(defaults)
                    .filter(i -> units.ownerOf(i).equals(block))
                    .map(block::find)
                    .toArray();
            List<Parameter> members =
                    Arrays.stream(block.places()).mapToObj(parameters::get).toList();
            block.coefficients()
                    .map(coefficients -> new BaselineCentring(members, coefficients, own, block.withTime()))
                    .filter(map -> Arrays.stream(own).anyMatch(map::moves))
                    .ifPresent(map -> parts.add(new Part(block, map)));
        }
    }

    /** Returns whether the parameter at this place has another value at the centre. */
    public boolean moves(int index) {
        return parts.stream()
                .anyMatch(part -> part.block().find(index) >= 0
                        && part.map().moves(part.block().find(index)));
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
        double[] own = part.block().pick(gradient);
        part.map().chain(part.block().pick(values), own);
        part.block().put(own, gradient);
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
