package io.lifetest.commands;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.numerics.Interruption;
import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.Request;
import io.lifetest.requests.RequestOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a command. It checks its files before any work, and delivers in an order in which one output that fails costs no other. */
final class CommandRun {
    private final OptionValues values;
    private final Plugins plugins;
    private final Session session;
    private final FileClaims claims = new FileClaims();
    private final PageFiles page;
    private boolean hasResult;

    CommandRun(Command command, OptionValues values, Plugins plugins, Session session) {
        this.values = values;
        this.plugins = plugins;
        this.session = session;
        session.furtherInputs().forEach(claims::reads);
        for (RequestOption<?> option : command.options()) {
            boolean writes = option.is(RequestOption.Trait.WRITES);
            values.paths(option).forEach(writes ? claims::writes : claims::reads);
        }
        plugins.jars().forEach(claims::reads);
        values.all(OutputOptions.OUT).forEach(path -> file(path, ReportFormat.of(path)));
        this.page = new PageFiles("Lifetest " + command.name(), values, claims, session);
    }

    /** Opening a file shows a wrong ending, or a place that cannot be written. */
    static OutputFile file(Path path, ReportFormat format) {
        return new OutputFile(path, format.endings());
    }

    OptionValues values() {
        return values;
    }

    Plugins plugins() {
        return plugins;
    }

    Catalog catalog() {
        return plugins.catalog();
    }

    Session session() {
        return session;
    }

    /** Returns them for a command to add the files that its options do not show. */
    FileClaims claims() {
        return claims;
    }

    <R> Request<R> request(Analysis<R> analysis) {
        return analysis.request(values).using(catalog()).watchedBy(session.monitor());
    }

    boolean hasResult() {
        return hasResult;
    }

    boolean deliver(Report report) {
        return deliver(report, List.of());
    }

    /**
     * Writes the files, shows the report and only then draws its page. Returns whether the report reached the user.
     *
     * @throws InputException if some could not be written, once all the others have been
     */
    boolean deliver(Report result, List<Runnable> files) {
        Interruption.check();
        List<Warning> notices = plugins.problems();
        Report report = result.withNotices(notices)
                .withPlots(values.all(OutputOptions.PLOT))
                .spelled(session.spelling());
        hasResult = report.hasResult();
        List<Message> faults = new ArrayList<>();
        files.forEach(file -> attempt(file, faults));
        for (Path path : values.all(OutputOptions.OUT)) {
            attempt(() -> new OutputFile(path).write(out -> report.print(ReportFormat.of(path), out)), faults);
        }
        warnBesideText(notices);
        boolean isShown = session.show(report, values.get(OutputOptions.JSON) ? ReportFormat.JSON : ReportFormat.TEXT);
        attempt(() -> page.write(report), faults);
        if (!faults.isEmpty()) {
            throw new InputException(Message.join(" ", faults));
        }
        return isShown;
    }

    void warnBesideText(List<Warning> warnings) {
        warnings.forEach(warning -> remarkBesideText(Message.of("Warning: ", warning.text())));
    }

    /** JSON holds such things itself. */
    void remarkBesideText(Message remark) {
        if (!values.get(OutputOptions.JSON)) {
            session.remark(remark);
        }
    }

    private static void attempt(Runnable writing, List<Message> faults) {
        try {
            writing.run();
        } catch (InputException unwritable) {
            faults.add(unwritable.text());
        }
    }
}
