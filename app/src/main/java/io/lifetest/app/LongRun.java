package io.lifetest.app;

import io.lifetest.numerics.VectorAdoption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** What starts only once a command has proved long, since a short one would not repay it. */
final class LongRun {
    private static final Duration NOTICE_AFTER = Duration.ofMillis(1500);
    private static final Duration NOTICE_EVERY = Duration.ofMillis(250);

    /** Compiling the vector path takes a second or two of one core, and wins back a few per cent. */
    private static final Duration VECTORS_AFTER = Duration.ofSeconds(30);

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

    /** Takes the setting of LIFETEST_VECTOR: 0 for never, and 1 for before anything else. */
    static void adoptVectors(String setting) {
        if (setting.equals("1")) {
            VectorAdoption.attempt();
        } else if (!setting.equals("0")) {
            after(VECTORS_AFTER, VectorAdoption::attempt);
        }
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
