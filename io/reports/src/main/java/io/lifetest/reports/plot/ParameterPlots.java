package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Parameter;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.LikelihoodSurface;
import io.lifetest.assessment.curves.PosteriorCurves;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.plot.Layer.Style;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The plots of a fit's parameters: of the likelihood, or of the posterior. Those that would take long are drawn only when named. */
record ParameterPlots(Fit fit, Supplier<LikelihoodSurface> surface) {
    private static final List<Double> LEVELS = List.of(0.5, 0.9, 0.95, 0.99);

    /** Past this many rows each refit takes long, and the likelihood is plainly quadratic anyway. */
    private static final int MOST_ROWS_TO_PROFILE = 20_000;

    /** More parameters than this would each take many slow refits, and fill the page. */
    private static final int MOST_PARAMETERS = 8;

    /** Each point of a contour's grid takes an ascent in any further parameters, over all the rows. */
    private static final int MOST_ROWS_FOR_CONTOURS = 2000;

    void offerEach(Offers offers) {
        int[] free = fit.request().model().freeIndices();
        boolean isQuick = rows() <= MOST_ROWS_TO_PROFILE && free.length <= MOST_PARAMETERS;
        for (int place = 0; fit.law().isPresent() && place < free.length; place++) {
            int index = free[place];
            Offers own = offers.of(parameter(index).name());
            if (fit.draws().isPresent()) {
                offerPosterior(fit.draws().get(), index, own.usualIf(place < MOST_PARAMETERS));
            } else {
                own.usualIf(isQuick).add("profile", plot -> profile(plot, index));
            }
        }
    }

    /** Offers every pair of up to three parameters, and the first pair of four. */
    void offerPairs(Offers offers) {
        int[] free = fit.request().model().freeIndices();
        int mostRows = free.length == 2 ? MOST_ROWS_FOR_CONTOURS : MOST_ROWS_FOR_CONTOURS / 10;
        Offers own = offers.usualIf(rows() <= mostRows
                && (free.length == 2 || fit.request().sample().isPlain()));
        int paired = fit.law().isEmpty() || fit.draws().isPresent() || free.length > 4 ? 0 : free.length;
        for (int j = 1; j < (paired == 4 ? 2 : paired); j++) {
            for (int one : Arrays.copyOf(free, j)) {
                int other = free[j];
                String x = parameter(one).name();
                String y = parameter(other).name();
                own.of(x, y).add("contours", plot -> contours(plot.axes(x, y), one, other, free.length > 2));
            }
        }
    }

    private int rows() {
        return fit.request().sample().observations().size();
    }

    private Parameter parameter(int index) {
        return fit.request().model().parameters().get(index);
    }

    /** The axis always reaches the depth, so that a level profile looks level. */
    private void profile(Plot plot, int index) {
        surface.get().profile(index, plot.x.asked).ifPresent(profile -> {
            plot.say(
                    "The profile log-likelihood of ",
                    named(index),
                    ". It meets the dashed line at the "
                            + Plot.confidence(fit)
                            + " likelihood-ratio limits; where it stays above, the data cannot bound it.");
            plot.axes(parameter(index).name(), "log-likelihood less its best").fromZero();
            plot.x.widest = parameter(index).domain().equals(Domain.POSITIVE) ? 8 : plot.x.widest;
            plot.y.floor = profile.depth();
            plot.y.held.add(profile.depth());
            plot.level(Plot.confidence(fit) + " cut-off", profile.cutOff()).line("", 0, profile.curve());
        });
    }

    private void contours(Plot plot, int one, int other, boolean hasOthers) {
        surface.get().contours(one, other, LEVELS).ifPresent(found -> {
            String rest = hasOthers ? ", with the other parameters at their best." : ".";
            plot.say("Joint likelihood regions for ", named(one), " and ", named(other), rest);
            plot.say("An open contour runs off the plot.").points("maximum", Layer.INK, found.maximum());
            plot.x.widest = plot.y.widest = 20;
            for (int i = 0; i < LEVELS.size(); i++) {
                plot.line(Plot.percent(LEVELS.get(i)), i, found.edges().get(i));
            }
        });
    }

    private void offerPosterior(Draws draws, int index, Offers offers) {
        Supplier<PosteriorCurves> curves = Offers.once(() -> new PosteriorCurves(draws, index));
        String name = parameter(index).name();
        offers.add("posterior", plot -> {
            plot.x.isLogarithmic = curves.get().isSkewed();
            plot.axes(name, plot.x.isLogarithmic ? "density of the logarithm" : "density");
            plot.say("The posterior of ", named(index), ".")
                    .bars("", 0, curves.get().histogram());
        });
        if (draws.chains() > 0) {
            offers.add("trace", plot -> {
                plot.say("The chains for ", named(index), ", which should overlap with no trend.")
                        .axes("draw", name);
                plot.y.isLogarithmic = curves.get().isSkewed();
                List<Curve> traces = curves.get().traces();
                for (int i = 0; i < Math.min(Layer.SERIES, traces.size()); i++) {
                    plot.add(Style.TRACE, "", i, traces.get(i));
                }
            });
            offers.add("autocorrelation", plot -> {
                Curve byLag = curves.get().autocorrelation(parameter(index).domain());
                plot.say("The autocorrelation of the kept draws of ", named(index), ", on its unconstrained scale.");
                plot.axes("lag", "autocorrelation").x.isWhole = true;
                plot.intervals(Style.STROKES, "", 0, new Band(byLag.withHeights(any -> 0), byLag));
            });
        }
    }

    private Cell named(int index) {
        return new Cell.Name(parameter(index).name());
    }
}
