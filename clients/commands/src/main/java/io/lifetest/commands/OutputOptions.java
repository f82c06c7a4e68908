package io.lifetest.commands;

import static io.lifetest.requests.RequestOption.Trait.REPEATS;
import static io.lifetest.requests.RequestOption.Trait.WRITES;

import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.nio.file.Path;
import java.util.List;

/** The options that say where results go, and where plugins come from. */
public final class OutputOptions {
    public static final RequestOption<Path> PLUGINS = RequestOption.<Path>of(
                    "plugins",
                    ValueType.PATH,
                    "DIR",
                    "Also load the jars in this folder, which must be trusted; see also LIFETEST_PLUGINS.")
            .being(REPEATS);

    static final RequestOption<Path> OUT = RequestOption.<Path>of(
                    "out", ValueType.PATH, "FILE", "Also write the results as .csv, .md, .tex, .json, .html or .txt.")
            .being(REPEATS, WRITES);
    static final RequestOption<Boolean> JSON = RequestOption.ofSwitch("json", "Print one JSON object instead of text.");
    static final RequestOption<Path> REPORT = RequestOption.<Path>of(
                    "report", ValueType.PATH, "FILE.html", "Also write a self-contained page with plots.")
            .being(WRITES);
    static final RequestOption<Path> PLOTS = RequestOption.<Path>of(
                    "plots", ValueType.PATH, "DIR", "Also save each plot as an SVG file in this folder.")
            .being(WRITES);
    static final RequestOption<Boolean> PNG = RequestOption.ofSwitch(
                    "png", "Save those plots as PNG too, which pdfLaTeX includes.")
            .being(WRITES);
    static final RequestOption<String> PLOT = RequestOption.<String>of(
                    "plot",
                    ValueType.TEXT,
                    "SPEC",
                    "Draw only the plots named, each with any title, labels and ranges, as in 'survival(title=Fans, x=[0, 20000])'.")
            .being(REPEATS);

    static final List<RequestOption<?>> OF_EVERY_COMMAND = List.of(OUT, PLUGINS, JSON);
    static final List<RequestOption<?>> OF_PLOTS = List.of(REPORT, PLOTS, PNG, PLOT);

    private OutputOptions() {}
}
