package io.lifetest.plans;

import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** How the law of one kind of unit, such as a group's, responds to a model's parameters. It may be called from many threads. */
final class Scores {
    private final Law whole;
    private final int[] indices;
    private final UnaryOperator<Law> part;
    private final Law own;

    /** By parameter and step. Differences take the same few steps at every time, and a group's law is dear to make. */
    private final List<Map<Double, Law>> moved;

    /** Takes the way from a law of the model to that of the unit. */
    Scores(Law whole, int[] indices, UnaryOperator<Law> part) {
        this.whole = whole;
        this.indices = indices;
        this.part = part;
        this.own = part.apply(whole);
        this.moved = Arrays.stream(indices)
                .<Map<Double, Law>>mapToObj(index -> new ConcurrentHashMap<>())
                .toList();
    }

    Law law() {
        return own;
    }

    /** Adds what {@link Information#of} describes. */
    void addInformation(Observation failure, double[][] matrix) {
        boolean exact = failure.kind() == Observation.Kind.EXACT;
        ToDoubleFunction<Law> logPassing = at -> at.logSurvival(failure.upper()) - at.logSurvival(failure.survivedTo());
        addSquare(
                matrix,
                failure.weight() / (exact ? 1 : Math.exp(Math.max(-700, logPassing.applyAsDouble(own)))),
                exact ? at -> at.logHazard(failure.lower()) : at -> LogSpace.log1mExp(logPassing.applyAsDouble(at)));
        for (Masking.Finding finding : own.masking().findings(own.causes().size())) {
            Observation caused = failure.causedByOneOf(finding.suspects());
            double chance = finding.chance() * Math.exp(own.logChanceOfCause(caused));
            if (chance > 0) {
                addSquare(matrix, failure.weight() * chance, at -> at.logChanceOfCause(caused));
            }
        }
    }

    /** Steps are taken in each parameter's unit, so that their error does not depend on that of a column. */
    double[] gradient(ToDoubleFunction<Law> function) {
        List<Parameter> parameters = whole.family().parameters();
        double[] gradient = new double[indices.length];
        Arrays.setAll(gradient, i -> {
            double unit = parameters.get(indices[i]).unit();
            Objective along = shift -> function.applyAsDouble(moved.get(i)
                    .computeIfAbsent(shift[0], step -> part.apply(Probe.moved(whole, indices[i], step * unit))));
            Expansion here = along.expand(new double[1]);
            return here.isFinite() ? here.gradient()[0] / unit : Double.NaN;
        });
        return gradient;
    }

    private void addSquare(double[][] matrix, double weight, ToDoubleFunction<Law> logarithm) {
        double[] score = gradient(logarithm);
        for (int i = 0; i < score.length; i++) {
            Vectors.add(matrix[i], weight * score[i], score);
        }
    }
}
