package io.lifetest.commands;

import io.lifetest.api.Message;
import io.lifetest.api.Monitor;
import io.lifetest.api.Spelling;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What an interface gives a command: its way with words, and its places for results and progress. */
public interface Session {
    Spelling spelling();

    Monitor monitor();

    /** Gives the user a report, and returns whether it reached them. */
    boolean show(Report report, ReportFormat format);

    /** Says something beside a report that is shown as text. */
    default void remark(Message message) {}

    /** Returns a seed that differs from run to run. */
    long newSeed();

    /** Returns the words that repeat the command, for the foot of a page. */
    default Optional<String> invocation() {
        return Optional.empty();
    }

    /** Returns any files that it reads and the options do not name, which no output may replace. */
    default List<Path> furtherInputs() {
        return List.of();
    }
}
