package dev.whirl.generator.disk;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Looks at the disk again and again, on a thread of its own. The system's file events would miss network drives, folders
 * that do not exist yet, and the targets of links.
 */
public final class Poll implements AutoCloseable {
    /** Milliseconds between two looks: less than it takes to turn from one window to another. */
    private static final long PAUSE = 400;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "whirl-files");
        thread.setDaemon(true);
        return thread;
    });

    /** A look that fails is reported, and does not end the watch. */
    @SuppressWarnings("FutureReturnValueIgnored") // It has no result.
    public Poll(Runnable look) {
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        look.run();
                    } catch (RuntimeException e) {
                        Thread thread = Thread.currentThread();
                        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
                    }
                },
                PAUSE,
                PAUSE,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}
