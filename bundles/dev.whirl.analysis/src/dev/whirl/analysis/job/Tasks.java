package dev.whirl.analysis.job;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Work that runs beside the caller's own. */
public final class Tasks {
    private Tasks() {}

    /** Waits for a task, and throws what it threw. */
    public static <T> T join(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
