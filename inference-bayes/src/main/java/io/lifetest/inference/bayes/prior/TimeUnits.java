package io.lifetest.inference.bayes.prior;

import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Scaling;
import io.lifetest.support.objective.Block;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How a model's parameters follow the unit of time. Each takes that from the first {@link Block} that has it. */
final class TimeUnits {
    private final List<Parameter> parameters;
    private final double typicalTime;
    private final List<Block> owners;

    TimeUnits(List<Parameter> parameters, List<Block> blocks, double typicalTime) {
        this.parameters = parameters;
        this.typicalTime = typicalTime;
        this.owners = IntStream.range(0, parameters.size())
                .mapToObj(index -> blocks.stream()
                        .filter(block -> block.find(index) >= 0)
                        .findFirst()
                        .orElseGet(() -> new Block(new int[] {index}, List.of(Scaling.NONE), Optional.empty())))
                .toList();
    }

    Block ownerOf(int index) {
        return owners.get(index);
    }

    boolean isKnown(int index) {
        return !ownerOf(index).withTime().isEmpty();
    }

    boolean isBesideCoefficients(int index) {
        return ownerOf(index).coefficients().isPresent();
    }

    /** Returns a scaling whose places are the whole model's. */
    Scaling of(int index) {
        Block owner = ownerOf(index);
        List<Scaling> own = owner.withTime();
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

    /** A coefficient has its target's unit of time. */
    double coefficientStep(int index) {
        Block owner = ownerOf(index);
        int target = owner.coefficients()
                .map(own -> own.targets()[owner.find(index)])
                .orElse(-1);
        return parameters.get(index).unit() * (target >= 0 && isKnown(index) ? size(owner.places()[target]) : 1);
    }
}
