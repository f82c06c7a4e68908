package io.lifetest.structures;

import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells when one model is a special case of another of the same family, so that their likelihood ratio is a test. */
@API(status = API.Status.EXPERIMENTAL)
public final class Nesting {
    private Nesting() {}

    /**
     * Returns whether fixing some of the wider model's parameters, or combinations of its terms, gives the narrower. Both must be
     * models of the same groups. Effects on different targets are never taken for each other.
     */
    public static boolean holds(Model narrower, Model wider) {
        Optional<EffectModel> inner = EffectModel.of(narrower);
        Optional<EffectModel> outer = EffectModel.of(wider);
        if (inner.isEmpty()
                || outer.isEmpty()
                || !inner.get().id().equals(outer.get().id())
                || narrower.freeIndices().length >= wider.freeIndices().length) {
            return false;
        }
        int size = inner.get().design().life();
        boolean keepsFixed = IntStream.range(0, size)
                .allMatch(i -> wider.isFree(i) || wider.fixedValues()[i] == narrower.fixedValues()[i]);
        return keepsFixed
                && IntStream.range(0, size + 2)
                        .allMatch(target -> spans(wider, outer.get(), narrower, inner.get(), target));
    }

    private static boolean spans(Model wider, EffectModel outer, Model narrower, EffectModel inner, int target) {
        TermSpace space = new TermSpace(outer.absorbsConstant(target));
        free(wider, outer.design(), target).forEach(space::add);
        int settings = outer.settings().size();
        double[] known = Vectors.plus(
                known(narrower, inner.design(), target, settings), -1, known(wider, outer.design(), target, settings));
        return Stream.concat(free(narrower, inner.design(), target), Stream.of(known))
                .allMatch(column -> space.add(column).isPresent());
    }

    private static Stream<double[]> free(Model model, Design design, int target) {
        return Arrays.stream(design.placesOf(target))
                .filter(j -> model.isFree(design.life() + j))
                .mapToObj(design::column);
    }

    /** Returns the part of the linear predictor that offsets and fixed coefficients make. */
    private static double[] known(Model model, Design design, int target, int settings) {
        double[] p = Arrays.stream(model.fixedValues())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        return IntStream.range(0, settings)
                .mapToDouble(setting -> design.predictors(p, setting)[target])
                .toArray();
    }
}
