package io.lifetest.prediction;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** An ensemble of laws. */
final class LawEnsemble implements Ensemble {
    /** More draws than this would add time but no accuracy that a prediction can show. */
    private static final int MOST_DRAWS = 1 << 16;

    /** Thinning by so many, down to so few, moves a prediction about as much as another seed does. */
    private static final int GROUP_SIZE = 4;

    private static final int FEWEST_THINNED = 8000;

    private static final int MOST_AGES_KEPT = 8;

    private final String name;
    private final List<Law> laws;
    private final double[] weights;
    private final double[] tailIndices;
    private final Map<Double, ConditionalHazard[]> byAge = new ConcurrentHashMap<>();

    private LawEnsemble(String name, List<Law> laws, double[] weights) {
        this.name = name;
        this.laws = laws;
        this.weights = weights;
        this.tailIndices = laws.stream().mapToDouble(Law::tailIndex).toArray();
    }

    static LawEnsemble fitted(Fit fit) {
        return new LawEnsemble(
                "plug-in",
                List.of(fit.law()
                        .orElseThrow(
                                () -> new InputException("This fit has no law to predict from; see its warnings."))),
                new double[] {1});
    }

    static LawEnsemble posterior(Draws draws) {
        int needed = (draws.size() + MOST_DRAWS - 1) / MOST_DRAWS;
        int affordable = Math.min(GROUP_SIZE, draws.size() / FEWEST_THINNED);
        boolean thinsFurther = affordable > needed && hasOnlyLightTails(draws);
        ThinnedDraws thinned = ThinnedDraws.of(draws, thinsFurther ? affordable : needed);
        return new LawEnsemble(
                "posterior",
                Arrays.stream(thinned.chosen()).mapToObj(draws::law).toList(),
                thinned.weights());
    }

    /** Otherwise a single draw can decide whether a mean exists. */
    private static boolean hasOnlyLightTails(Draws draws) {
        return draws.law(0).groups().isEmpty()
                && IntStream.range(0, draws.size())
                        .allMatch(draw -> draws.law(draw).tailIndex() > MeanTerms.LIGHT_TAIL);
    }

    @Override
    public LawEnsemble inGroup(int group) {
        return group == 0
                ? this
                : new LawEnsemble(
                        name, laws.stream().map(law -> law.inGroup(group)).toList(), weights);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public double weight(int member) {
        return weights[member];
    }

    @Override
    public ConditionalHazard conditionalHazard(int member, double after) {
        return ConditionalHazard.of(laws.get(member), after);
    }

    /** Neighbouring targets mostly share their age. */
    @Override
    public ConditionalHazard[] conditionalHazards(double after) {
        if (byAge.size() > MOST_AGES_KEPT) {
            byAge.clear();
        }
        return byAge.computeIfAbsent(after, Ensemble.super::conditionalHazards);
    }

    @Override
    public boolean isSureToFail() {
        return Arrays.stream(tailIndices).allMatch(index -> index > 1);
    }

    /** Returns whether a member's tail is light enough for a target with this tail power to have a mean. */
    boolean hasMean(int member, double tailPower) {
        return Double.isInfinite(tailPower) || tailIndices[member] * tailPower > 1 + 1e-12;
    }

    /** Returns the weight of the members under which a target with this tail power has no mean. */
    double meanless(double tailPower) {
        return IntStream.range(0, size())
                .filter(member -> !hasMean(member, tailPower))
                .mapToDouble(this::weight)
                .sum();
    }

    double tailIndex(int member) {
        return tailIndices[member];
    }
}
