package io.lifetest.reports.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lifetest.api.InputException;
import io.lifetest.api.Spelling;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.spec.Spec;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.LikelihoodSurface;
import io.lifetest.data.DataFile;
import io.lifetest.data.DataSet;
import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.structures.Effects;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** How results are laid out. The numbers themselves are tested where they are made, in the assessment module. */
class PlotsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Plots FANS = Plots.ofFit(fit(example("fans").read(), "lognormal"));

    private static DataFile example(String name) {
        return DataFile.at(Path.of("../../examples/" + name + ".csv"));
    }

    private static Plots.Fitted fit(Recording rows, String model) {
        return fit(rows, CATALOG.model(model));
    }

    private static Plots.Fitted fit(Recording rows, Model model) {
        DataSet data = rows.asRecorded(CATALOG);
        return new Plots.Fitted(data, CATALOG.method("ml").fit(data.request(model)), "ml", CATALOG);
    }

    private static Plots motors() {
        Recording rows =
                example("motors").read(ReadingOptions.defaults().withConditions(List.of("celsius"), List.of()));
        Effects effects =
                Effects.of(List.of("life ~ arrhenius(celsius)"), CATALOG).atUse("celsius=130");
        return Plots.ofFit(fit(rows, effects.model(CATALOG.model("lognormal"), rows.conditions())));
    }

    private static Plotter plotter(String... specs) {
        return new Plotter(PlotChoice.of(List.of(specs)), "");
    }

    private static List<Figure> draw(Plots plots, String... specs) {
        Plotter.Drawn drawn = plotter(specs).draw(plots);
        assertThat(drawn.failures()).isEmpty();
        return drawn.figures();
    }

    private static Layer layer(Plot plot, Style style) {
        return plot.layers.stream()
                .filter(layer -> layer.style() == style)
                .findFirst()
                .orElseThrow();
    }

    private static Plot blank() {
        return new Plot(PlotOptions.of(Spec.parse("test")).given(), Optional.empty());
    }

    @Test
    void namingPlotsChoosesThemAndOneThatIsLackingIsSaidToBe() {
        Plotter plotter = plotter("profile(of=sigma)", "hazard", "life");
        assertThat(plotter.draw(FANS).figures())
                .extracting(Figure::name)
                .containsExactly("01-hazard", "02-profile-sigma");
        assertThat(plotter.missing())
                .singleElement()
                .asString()
                .startsWith("This result has no life plot; it has test, survival,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "survivl | did you mean 'survival'?",
                "survival(titel=a) | did you mean 'title'?",
                "survival(x=[5, 1]) | two rising numbers",
                "hazard(title=[1]) | text in double quotes",
                "density(at=at(volts=1)) | Only the plots survival and hazard"
            })
    void aBadSpecIsRefused(String spec, String advice) {
        assertThatThrownBy(() -> PlotChoice.of(List.of(spec)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void aPlotThatIsNotChosenCostsNoFit() {
        AtomicInteger fits = new AtomicInteger();
        Fit fit = fit(example("fans").read(), "weibull").fit();
        FitMethod counted = request -> {
            fits.incrementAndGet();
            return CATALOG.method("ml").fit(request);
        };
        Plots plots = new Plots(offers ->
                FitPlots.offer(FittedLaw.of(fit, counted), () -> new LikelihoodSurface(fit, counted), offers));
        assertThat(draw(plots, "hazard", "q-q")).hasSize(2);
        assertThat(fits).hasValue(0);
        draw(plots, "survival");
        assertThat(fits).hasValue(1);
    }

    @Test
    void aFailureCostsOnlyItsOwnPlotButACancellationEndsAll() {
        Function<RuntimeException, Plots> failing = fault -> new Plots(offers -> offers.add("test", plot -> {
                    throw fault;
                })
                .add("hazard", plot -> plot.level("", 1)));
        Plotter.Drawn drawn = plotter().draw(failing.apply(new IllegalStateException()));
        assertThat(drawn.figures()).extracting(Figure::name).containsExactly("01-hazard");
        assertThat(drawn.failures()).hasSize(1);
        assertThatThrownBy(() -> plotter().draw(failing.apply(new CancellationException())))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void optionsReachTheJsonAndARangeExtendsTheCurveAndItsBand() throws IOException {
        List<Figure> figures = draw(FANS, "survival(title=\"The fans\", x=[0, 20000], y=[0, 1], x-label=Hours)");
        JsonNode figure =
                new ObjectMapper().readTree(PlotJson.line(figures, List.of())).at("/figures/0");
        assertThat(figure.get("svg").asText()).contains(">The fans<", ">Hours<", ">20000<");
        assertThat(figure.get("xRange")).hasToString("[0.0,20000.0]");
        assertThat(figure.get("layers").findValuesAsText("style")).containsExactly("band", "line", "line");
        // At 20,000 hours, from R's survreg and the delta method.
        assertThat(last(figure.at("/layers/0/y"))).isCloseTo(0.340503, within(1e-5));
        assertThat(last(figure.at("/layers/0/upper"))).isCloseTo(0.753441, within(1e-5));
        assertThat(last(figure.at("/layers/1/y"))).isCloseTo(0.556754, within(1e-5));
    }

    private static double last(JsonNode numbers) {
        return numbers.get(numbers.size() - 1).asDouble();
    }

    @Test
    void usersTextStaysTextInAnSvg() throws Exception {
        String svg = draw(FANS, "hazard(title=\"a\u0001b<&amp;\uD800\", y-label=\"\u001b\uFFFF\")")
                .get(0)
                .svg();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("a b<&amp;");
    }

    @Test
    void anAcceleratedTestHasBandsAtUseAndALineThatMarksIt() {
        List<Figure> figures = draw(motors(), "life", "probability", "survival", "hazard(at(celsius=140))");
        assertThat(figures)
                .extracting(Figure::name)
                .containsExactly(
                        "01-life-celsius", "02-probability", "03-survival-levels", "04-survival-use", "05-hazard-use");
        Plot life = figures.get(0).plot;
        assertThat(layer(life, Style.RULE).y()).containsExactly(life.y.low, life.y.high);
        assertThat(life.layers.get(life.layers.size() - 1).style()).isEqualTo(Style.RUNNING);
        assertThat(figures.get(1).caption().text(Spelling.PLAIN)).contains("95% band at use");
        assertThat(figures.get(1).plot.layers)
                .filteredOn(layer -> layer.style() == Style.LINE)
                .extracting(Layer::dashes)
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(figures.get(4).caption().text(Spelling.PLAIN)).contains("at celsius=140");
    }

    @Test
    void aLevelProfileIsNotMagnified() {
        Plot plot = draw(FANS, "profile(of=sigma, x=[1.67, 1.69])").get(0).plot;
        assertThat(layer(plot, Style.LEVEL).y()[0])
                .isCloseTo(-1.9207, within(1e-4))
                .isGreaterThan(plot.y.low);
    }

    /** Under 4% of these units have come back. */
    @Test
    void aWarrantyTableIsShownInItsMonths() {
        Plots.Fitted basis =
                fit(example("warranty").read(ReadingOptions.defaults().withLayout("warranty")), "weibull");
        Plot survival = draw(Plots.ofFit(basis), "survival").get(0).plot;
        assertThat(survival.x.label).isEqualTo("months");
        assertThat(survival.y.low).isGreaterThan(0.9);
        List<Prediction> returns =
                CATALOG.question("returns(periods=2)").pose(basis.data().sample(), Optional.empty()).targets().stream()
                        .map(target -> Prediction.of(target, 80, new Interval(60, Double.POSITIVE_INFINITY)))
                        .toList();
        Plot plot = draw(Plots.ofForecast(basis, new Forecast(returns, List.of(), List.of())), "predictions")
                .get(0)
                .plot;
        assertThat(plot.x.names).extracting(Ticks.Tick::label).containsExactly("2025-10", "2025-11");
        assertThat(layer(plot, Style.STROKES).y()[1]).as("an open end").isGreaterThan(plot.y.high);
    }

    @Test
    void nothingIsShadedWhereABandIsUnknown() {
        Plot plot = blank();
        List<Interval> ends = Stream.of(1, 1, Double.NaN, 1, 1)
                .map(high -> new Interval(0, high.doubleValue()))
                .toList();
        plot.intervals(Style.BAND, "", 0, Band.of(Curve.grid(0, 4, 4, false), ends))
                .finish();
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
        new Painter(plot, image.createGraphics(), new Rectangle(100, 100)).paint(plot.layers.get(0));
        assertThat(IntStream.of(15, 40, 60, 85).mapToObj(x -> image.getRGB(x, 50) != 0))
                .containsExactly(true, false, false, true);
    }

    @Test
    void everyRangeHasTicksThatAreSeveralAndApart() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            Axis axis = blank().x;
            axis.isLogarithmic = random.nextBoolean();
            double low = Math.pow(10, random.nextDouble(-12, 12));
            axis.settle(DoubleStream.of(low, low * (1 + Math.pow(10, random.nextDouble(-2, 9)))), 0);
            List<Ticks.Tick> ticks = Ticks.of(axis, 400, true);
            assertThat(ticks)
                    .as("%s to %s", axis.low, axis.high)
                    .hasSizeBetween(2, 10)
                    .extracting(Ticks.Tick::label)
                    .doesNotHaveDuplicates();
            assertThat(ticks).allMatch(tick -> Double.parseDouble(tick.label()) == tick.at());
        }
    }

    @Test
    void percentLabelsLeaveALineBetweenThemOnAShortAxis() {
        Axis axis = draw(FANS, "probability(y=[0.001, 99.9])").get(0).plot.y;
        List<Ticks.Tick> ticks = Ticks.of(axis, 120, false);
        assertThat(ticks).hasSizeGreaterThan(3);
        for (int i = 1; i < ticks.size(); i++) {
            assertThat(120
                            * (axis.share(ticks.get(i).at())
                                    - axis.share(ticks.get(i - 1).at())))
                    .isGreaterThan(11);
        }
    }
}
