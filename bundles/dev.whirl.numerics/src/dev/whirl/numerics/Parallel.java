package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Loops whose turns are shared with the idle threads of the fork-join pool. A solver runs hundreds of them, nested, with turns of some
 * microseconds. Parallel streams lose most of such work: a sleeping thread takes longer to wake than the loop lasts, and the caller, once it has
 * finished its part, does not help with the inner loops of the others. Here a helper stays awake for a moment, and a waiting caller helps.
 *
 * <p>The turns begin in order, so one may wait for an earlier one. If some fail, the failure of the first is thrown, whichever thread met it.
 */
public final class Parallel {

    /** A thread without work looks for more for so many nanoseconds before it sleeps. */
    private static final long PATIENCE = 400_000;

    /** The common pool has a thread even on one core, where it would only take turns with the caller. */
    private static final int COMMON_HELPERS = Math.min(
            ForkJoinPool.getCommonPoolParallelism(), Runtime.getRuntime().availableProcessors() - 1);

    /** The loop whose turn a thread is taking. */
    private static final ThreadLocal<@Nullable Loop> RUNNING = new ThreadLocal<>();

    private static final ThreadLocal<Team> TEAM = ThreadLocal.withInitial(Team::new);

    private Parallel() {}

    public static void forEach(int count, IntConsumer turn) {
        if (count == 1) {
            turn.accept(0);
        } else if (count > 1) {
            new Loop(count, turn, RUNNING.get()).run();
        }
    }

    public static void run(Runnable... turns) {
        forEach(turns.length, index -> turns[index].run());
    }

    /** The results of the turns, in order. */
    public static <T> List<T> map(int count, IntFunction<T> turn) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, turn.apply(index)));
        return results;
    }

    public static <S, T> List<T> map(List<S> items, Function<S, T> turn) {
        return map(items.size(), index -> turn.apply(items.get(index)));
    }

    /** One calling thread and its helpers. */
    private static final class Team {
        /** The outermost first. */
        private final Queue<Loop> open = new ConcurrentLinkedQueue<>();

        private final AtomicInteger helpers = new AtomicInteger();

        void recruit(int wanted) {
            ForkJoinPool pool = ForkJoinTask.getPool();
            int others = pool == null ? COMMON_HELPERS : pool.getParallelism() - 1;
            for (int known = helpers.get(); known < Math.min(wanted, others); known = helpers.get()) {
                if (helpers.compareAndSet(known, known + 1)) {
                    ForkJoinTask.adapt(this::help).fork();
                }
            }
        }

        private void help() {
            long until = System.nanoTime();
            // A thread that waits within a turn may be handed this task. A later turn could wait for that one.
            boolean free = RUNNING.get() == null;
            while (free) {
                if (takeTurnWithin(null)) {
                    until = System.nanoTime() + PATIENCE;
                }
                Thread.onSpinWait();
                free = System.nanoTime() - until < 0;
            }
            helpers.decrementAndGet();
        }

        /** Takes a turn of any loop, or only of one that a given loop waits for. */
        boolean takeTurnWithin(@Nullable Loop outer) {
            for (Loop loop : open) {
                if ((outer == null || loop.isWithin(outer)) && loop.takeTurn()) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final class Loop {
        private final int count;
        private final IntConsumer turn;
        private final @Nullable Loop outer;
        private final Team team;
        private final AtomicInteger begun = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int count, IntConsumer turn, @Nullable Loop outer) {
            this.count = count;
            this.turn = turn;
            this.outer = outer;
            team = outer == null ? TEAM.get() : outer.team;
        }

        void run() {
            team.open.add(this);
            team.recruit(count - 1);
            boolean more = true;
            while (more) {
                more = takeTurn();
            }
            team.open.remove(this);
            long since = System.nanoTime();
            while (ended.get() < count) {
                if (team.takeTurnWithin(this)) {
                    since = System.nanoTime();
                } else if (System.nanoTime() - since > PATIENCE) {
                    LockSupport.parkNanos(Math.min(25 * PATIENCE, (System.nanoTime() - since) / 16));
                } else {
                    Thread.onSpinWait();
                }
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }

        @SuppressWarnings("ReferenceEquality")
        boolean isWithin(Loop other) {
            return this == other || (outer != null && outer.isWithin(other));
        }

        boolean takeTurn() {
            int index = begun.get() < count ? begun.getAndIncrement() : count;
            if (index >= count) {
                return false;
            }
            Loop before = RUNNING.get();
            RUNNING.set(this);
            try {
                turn.accept(index);
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            } finally {
                RUNNING.set(before);
                ended.incrementAndGet();
            }
            return true;
        }

        /** No further turn begins. */
        private synchronized void fail(int index, Throwable thrown) {
            ended.addAndGet(Math.max(0, count - begun.getAndSet(count)));
            if (index < firstFailed) {
                firstFailed = index;
                failure = thrown;
            }
        }
    }
}
