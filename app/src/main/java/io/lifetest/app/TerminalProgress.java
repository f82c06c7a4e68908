package io.lifetest.app;

import io.lifetest.api.Monitor;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Says when work resumes, and draws a bar for steps that prove long, if someone is watching. */
final class TerminalProgress implements Monitor, AutoCloseable {
    private final Terminal terminal;
    private Optional<ProgressBar> bar = Optional.empty();
    private Optional<Long> start = Optional.empty();

    @Inject
    TerminalProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void reached(String steps, long done, long total) {
        if (start.isEmpty()) {
            start = Optional.of(System.nanoTime());
            if (done > 0) {
                terminal.err().println("Resuming after " + done + " of " + total + " " + steps + ".");
            }
        }
        if (done == total) {
            close();
        } else if (bar.isPresent()) {
            bar.get().stepTo(done);
        } else if (System.nanoTime() - start.get() > LongRun.NOTICE_AFTER.toNanos() / 2 && Terminal.isWatched()) {
            terminal.notice().end();
            bar = Optional.of(new ProgressBarBuilder()
                    .setTaskName(steps.substring(0, 1).toUpperCase(Locale.ROOT) + steps.substring(1))
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setMaxRenderedLength(80)
                    .clearDisplayOnFinish()
                    .build());
        }
    }

    /** Clears the bar. Further steps get another. */
    @Override
    public synchronized void close() {
        bar.ifPresent(ProgressBar::close);
        bar = Optional.empty();
        start = Optional.empty();
    }
}
