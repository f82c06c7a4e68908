package io.lifetest.inference.bayes;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.numerics.HeavyTail;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns marginals into estimates under a request's loss and interval, and warns of those that cannot be trusted. */
final class Summariser {
    private static final double WORST_R_HAT = 1.01;
    private static final double FEWEST_EFFECTIVE = 400;

    /** The 0.999 quantile lies 2.3 interquartile ranges past the median of a normal law, and 5.7 for an exponential. */
    private static final double LONG_TAIL = 8;
    /** The standard deviation is 0.74 interquartile ranges of a normal law, and 1.5 of a standard lognormal. */
    private static final double WIDE_SPREAD = 2;

    private final Spec lossSpec;
    private final Loss loss;
    private final Options lossOptions;
    private final Spec intervalSpec;
    private final CredibleInterval interval;
    private final double level;

    /** An estimate with its R-hat, which is 1 if the draws are not from chains. */
    record Summary(Estimate estimate, double rHat) {}

    Summariser(FitRequest request, List<Loss> losses) {
        lossSpec = request.loss().orElseGet(() -> Spec.parse(losses.get(0).id()));
        loss = lossSpec.select("loss", losses);
        lossOptions = Options.bind(lossSpec, loss.options());
        intervalSpec = request.interval()
                .orElseGet(() -> Spec.parse(CredibleInterval.ALL.get(0).id()));
        CredibleInterval asked = intervalSpec.select("interval", CredibleInterval.ALL);
        // A one-sided bound is a quantile, whatever the kind.
        interval = request.bound() == Bound.BOTH ? asked : CredibleInterval.ALL.get(0);

        level = request.level();
    }

    void describe(Fit.Builder fit) {
        fit.interval(intervalSpec).setting(new Setting("loss", "Loss", lossSpec.toString()));
    }

    Summary estimate(Marginal marginal, Optional<Tilting> tilting, Fit.Builder fit) {
        if (marginal.undefined() > Marginal.NEGLIGIBLE) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(marginal.name() + " is undefined in " + percent(marginal.undefined())
                    + " of the posterior; ask for a time within the range of the data."));
            return new Summary(Estimate.absent(marginal.name()), 1);
        }
        Loss.Point point = loss.rule().apply(marginal, tilting, lossOptions);
        if (point.existence() != Tilting.Existence.FINITE) {
            fit.warn(CommonWarning.INFINITE_MEAN.of(
                    "The estimate of " + marginal.name() + " under " + loss.id() + " loss "
                            + (point.existence() == Tilting.Existence.INFINITE
                                    ? "does not exist, since what it averages grows faster than the posterior falls"
                                    : "strictly does not exist, and the figure describes only the mode")
                            + "; use a milder loss, or ",
                    Message.option("loss", "absolute"),
                    "."));
        } else if (Double.isNaN(point.value()) && point.basis().exists()) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(
                    "No minimum of the mean " + loss.id() + " loss of " + marginal.name()
                            + " was found within reach of the draws; choose another with ",
                    Message.option("loss"),
                    "."));
        }
        HeavyTail tail = point.basis().tail();
        boolean usable = isUsable(marginal, point.basis(), tail, fit);
        HeavyTail meanTail = loss.averages() == Loss.Averages.ESTIMAND
                ? tail
                : marginal.mean().tail();
        double effective = marginal.effectiveDraws();
        Estimate estimate = Estimate.of(marginal.name(), usable ? point.value() : Double.NaN)
                .withStandardError(spread(marginal, meanTail, tilting, fit))
                .withInterval(interval.rule().apply(marginal, level))
                .withDiagnostic(new Diagnostic("monteCarloError", "MC error", usable ? point.error() : Double.NaN))
                .withDiagnostic(new Diagnostic("effectiveDraws", "Effective draws", Math.rint(effective)));
        if (effective < FEWEST_EFFECTIVE) {
            fit.warn(
                    BayesWarning.FEW_EFFECTIVE_DRAWS.of(
                            marginal.name() + " rests on only " + Text.number(Math.rint(effective))
                                    + " effective draws, too few for an interval; ask for more draws, or leave their number to the method."));
        }
        OptionalDouble rHat = marginal.rHat();
        if (rHat.orElse(1) > WORST_R_HAT) {
            fit.warn(BayesWarning.CHAINS_DISAGREE.of(
                    "The chains disagree about " + marginal.name() + " (R-hat " + Text.number(rHat.orElse(1), 4)
                            + "), so they have not converged; ask for more draws, or use ",
                    Message.option("method", "bayes"),
                    "."));
        }
        return new Summary(
                rHat.isPresent()
                        ? estimate.withDiagnostic(new Diagnostic("rHat", "R-hat", rHat.getAsDouble()))
                        : estimate,
                rHat.orElse(1));
    }

    /** Returns the posterior standard deviation, or NaN. Draws always give one, so a long tail is followed to its end. */
    private static double spread(Marginal marginal, HeavyTail tail, Optional<Tilting> tilting, Fit.Builder fit) {
        if (!marginal.mean().exists() || tail.isDominated()) {
            return Double.NaN;
        }
        double median = marginal.quantile(0.5);
        double width = marginal.quantile(0.75) - marginal.quantile(0.25);
        if (width > 0
                && marginal.mean().spread() > WIDE_SPREAD * width
                && marginal.average(x -> Math.pow((x - median) / width, 2))
                        .tail()
                        .isOverwhelmed()) {
            fit.warn(BayesWarning.INFINITE_VARIANCE.of("The posterior standard deviation of " + marginal.name()
                    + " rests on a few extreme draws, so it may not exist and is not shown; rely on the interval."));
            return Double.NaN;
        }
        boolean isLong = width > 0
                && Math.max(marginal.quantile(0.999) - median, median - marginal.quantile(0.001)) > LONG_TAIL * width;
        boolean isBounded = Double.isFinite(marginal.domain().upper());
        Tilting.Existence existence = tilting.filter(any -> isLong && !isBounded)
                .map(able -> able.existence(x -> 2 * Math.log(Math.hypot(1, (x - median) / width))))
                .orElse(Tilting.Existence.FINITE);
        if (existence != Tilting.Existence.FINITE) {
            fit.warn(BayesWarning.INFINITE_VARIANCE.of("The posterior standard deviation of " + marginal.name()
                    + (existence == Tilting.Existence.INFINITE
                            ? " does not exist"
                            : " is strictly infinite, and the figure describes only the mode")
                    + ", so a mean's Monte Carlo error is only rough; rely on the interval."));
        }
        return existence == Tilting.Existence.INFINITE
                ? Double.NaN
                : marginal.mean().spread();
    }

    private boolean isUsable(Marginal marginal, PosteriorMean basis, HeavyTail tail, Fit.Builder fit) {
        String subject = "The estimate of " + marginal.name() + " under " + loss.id() + " loss";
        Message remedy = Message.of("; use ", Message.option("loss", "absolute"), ", which gives the median.");
        if (loss.averages() == Loss.Averages.POWER && marginal.domain().lower() < 0) {
            fit.warn(CommonWarning.NO_ESTIMATE.of(subject + " does not exist, since it can be negative", remedy));
            return false;
        }
        if (!basis.exists()) {
            fit.warn(CommonWarning.INFINITE_MEAN.of(
                    subject + " does not exist: what it averages is infinite in " + percent(basis.infinite())
                            + " of the posterior",
                    remedy));
            return false;
        }
        if (basis.infinite() > 0) {
            fit.warn(CommonWarning.INFINITE_MEAN.of(
                    subject + " strictly does not exist. The figure leaves out the " + percent(basis.infinite())
                            + " of the posterior where what it averages is infinite",
                    remedy));
        }

        boolean overwhelmed = tail.isOverwhelmed();
        if (tail.isDominated()) {
            fit.warn(CommonWarning.UNSTABLE_MEAN.of(
                    subject + " is dominated by a few extreme draws, so it may not exist"
                            + (overwhelmed ? " and is not shown" : " and will change with the seed"),
                    remedy));
        }
        return !overwhelmed;
    }

    private static String percent(double share) {
        return Text.number(100 * share, 2) + "%";
    }
}
