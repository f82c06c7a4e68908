package io.lifetest.inference.mle;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.support.estimation.FitCriterion;
import io.lifetest.support.estimation.OrderedFailures;
import io.lifetest.support.family.ProbabilityPaper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Least squares on the family's {@link ProbabilityPaper}, through the median ranks. A family with no paper of its own is a curve on Weibull paper. */
public final class RankRegression implements Estimator, UnderstandsFeatures {
    private static final String ID = "rank-regression";
    private static final String SUMMARY = "A line through the median ranks on the family's probability paper";
    private static final Option<String> REGRESS = Option.choice(
            "regress", "x-on-y takes the errors in time, and y-on-x in the share failed", "x-on-y", "y-on-x");

    private static final MinimumDistance IN_TIME = regression(RankRegression::gapsInTime);
    private static final MinimumDistance IN_SHARE = regression(RankRegression::gapsInShare);

    /** What one failure adds to the sum of squares. */
    private interface Term {
        double at(Law law, int failure);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return SUMMARY;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(REGRESS);
    }

    @Override
    public List<Described> intervals() {
        return IN_TIME.intervals();
    }

    @Override
    public Set<DataFeature> features() {
        return IN_TIME.features();
    }

    @Override
    public FitMethod configure(Options options) {
        return (options.get(REGRESS).equals("x-on-y") ? IN_TIME : IN_SHARE).configure(options);
    }

    private static MinimumDistance regression(BiFunction<Model, OrderedFailures, Term> terms) {
        return new MinimumDistance(
                ID,
                SUMMARY,
                FitCriterion.distanceUnder(
                        "sum of squares", (model, sample) -> sum(model, OrderedFailures.of(sample, ID), terms))) {
            @Override
            protected Optional<Law> conclude(Maximum found, FitRequest request, Fit.Builder fit) {
                boolean isOwn = ProbabilityPaper.of(request.model()).isFamilysOwn();
                fit.setting(new Setting(
                        "paper", "Paper", isOwn ? "the family's own" : "Weibull's, on which this family is a curve"));
                return Optional.empty();
            }
        };
    }

    private static ToDoubleFunction<Law> sum(
            Model model, List<OrderedFailures> levels, BiFunction<Model, OrderedFailures, Term> terms) {
        List<Term> byLevel =
                levels.stream().map(level -> terms.apply(model, level)).toList();
        return whole -> {
            double sum = 0;
            for (int level = 0; level < levels.size(); level++) {
                Law law = whole.inGroup(levels.get(level).group());
                for (int i = 0; i < levels.get(level).count(); i++) {
                    sum += byLevel.get(level).at(law, i);
                }
            }
            return sum;
        };
    }

    private static Term gapsInTime(Model model, OrderedFailures failures) {
        ProbabilityPaper paper = ProbabilityPaper.of(model);
        double[] places = places(paper, failures);
        double[] ranks = failures.medianRanks();
        // Times on a linear axis have a unit, which a distance must not.
        double spread = paper.isLogarithmic() || places.length < 2 || places[0] == places[places.length - 1]
                ? 1
                : places[places.length - 1] - places[0];
        return (law, i) -> Math.pow((paper.ofTime(law.quantile(ranks[i])) - places[i]) / spread, 2);
    }

    private static Term gapsInShare(Model model, OrderedFailures failures) {
        ProbabilityPaper paper = ProbabilityPaper.of(model);
        places(paper, failures);
        double[] heights = Arrays.stream(failures.medianRanks())
                .map(rank -> paper.ofHazard(-Math.log1p(-rank)))
                .toArray();
        return (law, i) -> Math.pow(paper.ofHazard(-law.logSurvival(failures.time(i))) - heights[i], 2);
    }

    private static double[] places(ProbabilityPaper paper, OrderedFailures failures) {
        if (paper.isLogarithmic() && failures.count() > 0 && failures.time(0) == 0) {
            throw InputException.atTime(
                    0,
                    Message.of(
                            "The method " + ID
                                    + " takes the logarithms of the times, so it cannot use a failure at 0; use ",
                            Message.option("method", "ml"),
                            "."));
        }
        return Arrays.stream(failures.times()).map(paper::ofTime).toArray();
    }
}
