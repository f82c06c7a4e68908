package io.lifetest.engine;

import io.lifetest.data.DataFile;
import io.lifetest.reports.Report;
import io.lifetest.simulation.Progress;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the command line's commands for an {@link Engine}, one at a time. */
public interface CommandRunner {
    /**
     * How a command ended.
     *
     * @param status as the command line's exit status
     * @param words why it failed, or what it printed if it has no report
     */
    record Outcome(int status, Optional<Report> report, String words) {}

    /** Takes the tables that stand for files of their names. */
    Outcome run(List<String> arguments, Map<String, DataFile> tables, Progress progress);

    /** Returns whether an option makes its command write or remove a file. */
    boolean writesFiles(String command, String option);

    /** Returns whether an option takes one NAME=VALUE each time that it is given, and not several that belong together. */
    boolean takesOneAssignment(String command, String option);
}
