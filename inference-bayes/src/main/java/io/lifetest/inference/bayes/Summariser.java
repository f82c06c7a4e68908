package io.lifetest.inference.bayes;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.HeavyTail;
import java.util.List;
import java.util.OptionalDouble;

/** Turns marginals into estimates under a request's loss and interval, and warns of those that cannot be trusted. */
final class Summariser {
    private static final double WORST_R_HAT = 1.01;
    private static final double FEWEST_EFFECTIVE = 400;

    private final Spec lossSpec;
    private final Loss loss;
    private final Options lossOptions;
    private final Spec intervalSpec;
    private final CredibleInterval interval;
    private final double level;

    Summariser(FitRequest request, List<Loss> losses) {
        lossSpec = request.loss().orElseGet(() -> Spec.parse(losses.get(0).id()));
        loss = lossSpec.select("loss", losses);
        lossOptions = Options.bind(lossSpec, loss.options());
        intervalSpec = request.interval()
                .orElseGet(() -> Spec.parse(CredibleInterval.ALL.get(0).id()));
        interval = intervalSpec.select("Bayes interval", CredibleInterval.ALL);
        Options.bind(intervalSpec, interval.options());
        level = request.level();
    }

    void describe(Fit.Builder fit) {
        fit.interval(intervalSpec).setting(new Setting("loss", "Loss", lossSpec.toString()));
    }

    Estimate estimate(Marginal marginal, Fit.Builder fit) {
        if (marginal.undefined() > Marginal.NEGLIGIBLE) {
            fit.warn(
                    "no-estimate",
                    marginal.name() + " is undefined in " + percent(marginal.undefined())
                            + " of the posterior; ask for a time within the range of the data.");
            return Estimate.absent(marginal.name());
        }
        Loss.Point point = loss.rule().apply(marginal, lossOptions);
        if (Double.isNaN(point.value()) && point.basis().exists()) {
            fit.warn(
                    "no-estimate",
                    "The mean " + loss.id() + " loss of " + marginal.name()
                            + " has no minimum among the draws; choose another loss.");
        }
        HeavyTail tail = point.basis().tail();
        boolean usable = isUsable(marginal, point.basis(), tail, fit);
        PosteriorMean mean = marginal.mean();
        HeavyTail meanTail = loss.id().equals("squared") ? tail : mean.tail();
        double effective = marginal.effectiveDraws();
        Estimate estimate = Estimate.of(marginal.name(), usable ? point.value() : Double.NaN)
                .withStandardError(mean.exists() && !meanTail.isDominated() ? mean.spread() : Double.NaN)
                .withInterval(interval.rule().apply(marginal, level))
                .withDiagnostic(new Diagnostic("monteCarloError", "MC error", usable ? point.error() : Double.NaN))
                .withDiagnostic(new Diagnostic("effectiveDraws", "Effective draws", Math.rint(effective)));
        if (effective < FEWEST_EFFECTIVE) {
            fit.warn(
                    "few-effective-draws",
                    marginal.name() + " rests on only " + Text.number(Math.rint(effective))
                            + " effective draws, too few for an interval; ask for more draws, or leave their number to the method.");
        }
        OptionalDouble rHat = marginal.rHat();
        if (rHat.orElse(1) > WORST_R_HAT) {
            fit.warn(
                    "chains-disagree",
                    "The chains disagree about " + marginal.name() + " (R-hat " + Text.number(rHat.orElse(1), 4)
                            + "), so they have not converged; ask for more draws, or use the method bayes.");
        }
        return rHat.isPresent()
                ? estimate.withDiagnostic(new Diagnostic("rHat", "R-hat", rHat.getAsDouble()))
                : estimate;
    }

    private boolean isUsable(Marginal marginal, PosteriorMean basis, HeavyTail tail, Fit.Builder fit) {
        String subject = "The estimate of " + marginal.name() + " under " + loss.id() + " loss";
        String remedy = "; use absolute loss, which gives the median.";
        if (loss.id().equals("entropy") && marginal.domain().lower() < 0) {
            fit.warn("no-estimate", subject + " does not exist, since it can be negative" + remedy);
            return false;
        }
        if (!basis.exists()) {
            fit.warn(
                    "infinite-mean",
                    subject + " does not exist: what it averages is infinite in " + percent(basis.infinite())
                            + " of the posterior" + remedy);
            return false;
        }
        if (basis.infinite() > 0) {
            fit.warn(
                    "infinite-mean",
                    subject + " strictly does not exist. The figure leaves out the " + percent(basis.infinite())
                            + " of the posterior where what it averages is infinite" + remedy);
        }

        boolean overwhelmed = tail.isOverwhelmed();
        if (tail.isDominated()) {
            fit.warn(
                    "unstable-mean",
                    subject + " is dominated by a few extreme draws, so it may not exist"
                            + (overwhelmed ? " and is not shown" : " and will change with the seed") + remedy);
        }
        return !overwhelmed;
    }

    private static String percent(double share) {
        return Text.number(100 * share, 2) + "%";
    }
}
