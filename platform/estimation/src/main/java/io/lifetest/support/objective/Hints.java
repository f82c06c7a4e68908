package io.lifetest.support.objective;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * What a {@link ParametricObjective} says of itself beyond its values. Only the starts are required; the rest spares the search
 * work, sharpens its verdicts or sets default priors. Arrays of values hold all the model's parameters, and an index is a place
 * among them.
 */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface Hints {
    /** Where the function may grow without bound. */
    enum Spikes {
        /** Nowhere, as when it is the log of a probability. */
        NONE,
        POSSIBLE,
        /** Even beyond a very deep valley. */
        REMOTE
    }

    /**
     * A parameter whose profile passes through every maximum.
     *
     * @param pinsThresholds whether thresholds stay on their limits along it
     */
    record Ridge(int index, boolean pinsThresholds) {}

    /**
     * A term of the function that shares no free parameter with any other, and so can be maximised alone.
     *
     * @param places those of its parameters in the whole model
     * @param objective absent if the term has no event, so that it is greatest where it vanishes
     */
    @SuppressWarnings("ArrayRecordComponent") // A factor equals only itself.
    record Factor(String name, int[] places, Optional<ParametricObjective> objective) {}

    /** Returns the model's own starting values, the most plausible first. */
    List<double[]> starts();

    /** Returns further starts, tried blindly and ranked by a score. */
    default List<double[]> guesses(ToDoubleFunction<double[]> score) {
        return List.of();
    }

    /** Returns whether the starts already combine each part's own guesses, which blind ones seldom better. */
    default boolean startsSuffice() {
        return false;
    }

    /** Returns one start that is cheap to find. */
    default Optional<double[]> quickStart(ToDoubleFunction<double[]> score) {
        return starts().stream().findFirst();
    }

    /** Returns whether the function is a log-likelihood, so that its curvature measures the estimates' errors. */
    default boolean isLikelihood() {
        return true;
    }

    /** Returns the number of events, such as failures, that the estimates rest on; infinity if they are not counted. */
    default double events() {
        return Double.POSITIVE_INFINITY;
    }

    default boolean hasSinglePeak() {
        return false;
    }

    /** Returns a far cheaper function on the same coordinates whose peak is nearby, if this one is costly. */
    default Optional<ParametricObjective> thinned() {
        return Optional.empty();
    }

    default Optional<Ridge> ridge() {
        return Optional.empty();
    }

    /** Returns the terms into which the function falls; none if it stays whole. */
    default List<Factor> factors() {
        return List.of();
    }

    /** Returns the function without some of its {@link #factors}. Their parameters are fixed, and mean nothing. */
    default ParametricObjective without(List<Factor> factors) {
        throw new UnsupportedOperationException("Hints that give factors must also leave them out.");
    }

    /** Returns whether the model has components that can swap their labels. */
    default boolean hasLikeComponents() {
        return false;
    }

    /** Returns the values with such components in order. */
    default double[] inLabelOrder(double[] values) {
        return values;
    }

    /** Returns the free parameters that can put the data outside the support. */
    default List<Parameter> movingSupport() {
        return List.of();
    }

    /** Returns the places short of a threshold's limit at which the function drops as that passes, from the latest back. */
    default double[] steps(int index) {
        return new double[0];
    }

    /** Returns smooth functions of the values that must stay positive, if there are bounds at which no one axis can fold. */
    default Optional<UnaryOperator<double[]>> slacks() {
        return Optional.empty();
    }

    default Spikes spikes() {
        return Spikes.POSSIBLE;
    }

    /** Returns whether the function is far up a spike here, which explains an ascent that gave out. */
    default boolean isOnSpike(double[] values) {
        return false;
    }

    /** Returns whether the function is unbounded here. A pole at a threshold is found without this. */
    default boolean isPole(double[] values) {
        return false;
    }

    /** Returns the simpler models that this one tends to at its edges. */
    default List<Limit> limits() {
        return List.of();
    }

    /** Returns what in the data may explain a search that ended at these values without a peak. */
    default List<Warning> explain(Fit.Status status, List<Edge> edges, double[] values) {
        return List.of();
    }

    /** Returns the time on which default priors centre. */
    default double typicalTime() {
        return 1;
    }

    /** Returns the parts of the model that have default priors of their own. A parameter in none is taken for a pure number. */
    default List<Block> blocks() {
        return List.of();
    }
}
