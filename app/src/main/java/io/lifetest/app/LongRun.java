package io.lifetest.app;

import io.lifetest.commands.ExitStatus;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** What starts only once a command has proved long, since a short one would not repay it. */
final class LongRun {
    static final Duration NOTICE_AFTER = Duration.ofMillis(1500);
    private static final Duration NOTICE_EVERY = Duration.ofMillis(250);

    private LongRun() {}

    static void showWhileBusy(BusyNotice notice) {
        long start = System.nanoTime();
        after(NOTICE_AFTER, () -> {
            while (!Thread.currentThread().isInterrupted()) {
                notice.show(Duration.ofNanos(System.nanoTime() - start));
                LockSupport.parkNanos(NOTICE_EVERY.toNanos());
            }
        });
    }

    /** A fork of the parent can hold the pipe open, and a computation does not read it, so its closing is not enough. */
    static void exitWithParent() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        after(Duration.ZERO, () -> {
            while (ProcessHandle.current().parent().equals(parent)) {
                LockSupport.parkNanos(NOTICE_EVERY.toNanos());
            }
            System.exit(ExitStatus.CLOSED_PIPE);
        });
    }

    private static void after(Duration delay, Runnable task) {
        Thread thread = new Thread(() -> {
            LockSupport.parkNanos(delay.toNanos());
            task.run();
        });
        thread.setDaemon(true);
        thread.start();
    }
}
