package io.lifetest.api.fit;

import io.lifetest.api.Text;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.numerics.Resampling;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Weighted draws from a posterior. Every Bayes method gives these, so whatever uses them serves all such methods. */
@API(status = API.Status.STABLE)
public final class Draws {
    private final LifetimeDistribution family;
    private final int width;
    private final double[] values;
    private final double[] weights;
    private final int chains;

    private Draws(LifetimeDistribution family, double[] values, double[] weights, int chains) {
        this.family = family;
        this.width = family.parameters().size();
        this.values = values.clone();
        double total = Vectors.sum(weights);
        if (values.length != weights.length * width || !(total > 0) || Double.isInfinite(total)) {
            throw new IllegalArgumentException(
                    "Draws need a value for each parameter, and a positive finite total weight.");
        }
        this.weights = new double[weights.length];
        for (int n = 0; n < weights.length; n++) {
            this.weights[n] = weights[n] / total;
        }
        this.chains = chains;
    }

    /**
     * Returns independent draws with weights in any proportion.
     *
     * @param values all the family's parameter values for the first draw, then for the second, and so on
     */
    public static Draws weighted(LifetimeDistribution family, double[] values, double[] weights) {
        return new Draws(family, values, weights, 0);
    }

    /** Returns the draws of chains of equal length, laid out as for {@link #weighted} and one chain after another. */
    public static Draws ofChains(LifetimeDistribution family, double[] values, int chains) {
        double[] weights = new double[values.length / family.parameters().size()];
        if (chains < 1 || weights.length % chains != 0) {
            throw new IllegalArgumentException("The draws do not make " + chains + " chains of equal length.");
        }
        Arrays.fill(weights, 1);
        return new Draws(family, values, weights, chains);
    }

    public int size() {
        return weights.length;
    }

    /** Returns the number of chains, or 0 if the draws are weighted. */
    public int chains() {
        return chains;
    }

    /** Returns a draw's weight; the weights add up to 1. */
    public double weight(int draw) {
        return weights[draw];
    }

    /** Returns one draw of the parameter at this place in the family's order. */
    public double value(int draw, int parameter) {
        return values[draw * width + Objects.checkIndex(parameter, width)];
    }

    public Law law(int draw) {
        return Law.of(family, Arrays.copyOfRange(values, draw * width, (draw + 1) * width));
    }

    /** Returns the correlations between the parameters at these places. */
    double[][] correlation(int[] places) {
        double[][] scores = Arrays.stream(places).mapToObj(this::weightedScores).toArray(double[][]::new);
        return Arrays.stream(scores)
                .map(row -> Arrays.stream(scores)
                        .mapToDouble(column -> Vectors.dot(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Centres a parameter's draws and scales them to length 1, by way of their largest so that no square overflows. */
    private double[] weightedScores(int place) {
        double mean = IntStream.range(0, size())
                .mapToDouble(n -> weights[n] * value(n, place))
                .sum();
        double[] scores = IntStream.range(0, size())
                .mapToDouble(n -> Math.sqrt(weights[n]) * (value(n, place) - mean))
                .toArray();
        double largest = Arrays.stream(scores).map(Math::abs).max().orElseThrow();
        Arrays.setAll(scores, n -> scores[n] / largest);
        double length = Math.sqrt(Vectors.dot(scores, scores));
        Arrays.setAll(scores, n -> scores[n] / length);
        return scores;
    }

    @Override
    public String toString() {
        return Text.count(size(), "draw") + " of " + family.id()
                + (chains == 0 ? ", weighted" : " in " + Text.count(chains, "chain"));
    }

    /** Returns the places of equally weighted draws that stand for these, chosen by systematic resampling. */
    public int[] resample(int count) {
        return Resampling.systematic(size(), this::weight, count);
    }
}
