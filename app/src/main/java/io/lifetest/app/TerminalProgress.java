package io.lifetest.app;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Says when a study resumes, and draws a bar if someone is watching. */
final class TerminalProgress implements ProgressDisplay {
    private final Terminal terminal;
    private Optional<ProgressBar> bar = Optional.empty();
    private boolean started;

    @Inject
    TerminalProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void reached(long done, long total) {
        if (!started) {
            start(done, total);
        }
        bar.ifPresent(shown -> shown.stepTo(done));
    }

    @Override
    public void close() {
        bar.ifPresent(ProgressBar::close);
        bar = Optional.empty();
    }

    private void start(long done, long total) {
        started = true;
        if (done > 0) {
            terminal.err().println("Resuming after " + done + " of " + total + " replications.");
        }
        if (Terminal.isWatched()) {
            bar = Optional.of(new ProgressBarBuilder()
                    .setTaskName("Study")
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setMaxRenderedLength(80)
                    .clearDisplayOnFinish()
                    .build());
        }
    }
}
