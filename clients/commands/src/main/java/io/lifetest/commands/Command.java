package io.lifetest.commands;

import io.lifetest.requests.Analysis;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An analysis with the options that say where its results go. */
public final class Command {
    private final String name;
    private final String summary;
    private final List<RequestOption<?>> options;
    private final Consumer<CommandRun> action;

    /** Takes the options in groups. Those that every command has come after them. */
    Command(String name, String summary, List<List<RequestOption<?>>> options, Consumer<CommandRun> action) {
        this.name = name;
        this.summary = summary;
        this.options = Stream.concat(options.stream(), Stream.of(OutputOptions.OF_EVERY_COMMAND))
                .flatMap(List::stream)
                .toList();
        this.action = action;
    }

    static Command of(
            Analysis<?> analysis, List<RequestOption<?>> more, boolean hasPlots, Consumer<CommandRun> action) {
        return new Command(
                analysis.name(),
                analysis.summary(),
                List.of(analysis.options(), more, hasPlots ? OutputOptions.OF_PLOTS : List.of()),
                action);
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    public List<RequestOption<?>> options() {
        return options;
    }

    /** Checks the values and the files that they name, does the work and delivers it. Returns whether anything usable came out. */
    public boolean run(OptionValues values, Plugins plugins, Session session) {
        values.requireComplete();
        CommandRun run = new CommandRun(this, values, plugins, session);
        action.accept(run);
        return run.hasResult();
    }
}
