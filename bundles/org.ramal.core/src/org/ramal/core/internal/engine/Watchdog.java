package org.ramal.core.internal.engine;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.ramal.core.engine.SolverEntry;

/** Runs solvers on threads that can be left behind, since Java cannot stop one that hangs. */
public final class Watchdog {
    private static final long POLL_MILLIS = 20;
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Ramal solver");
        thread.setDaemon(true);
        return thread;
    });

    /** The runs that passed their limit and have not come back. */
    private final Map<SolverEntry, CountDownLatch> overdue = new ConcurrentHashMap<>();

    /**
     * @throws TimeoutException when the solver passes its limit, or at once while such a run of it still goes on, so
     *     that it does not hold up every recalculation and take a thread each time
     */
    <T> T call(SolverEntry entry, Callable<T> work, BooleanSupplier cancelled)
            throws ExecutionException, TimeoutException {
        CountDownLatch earlier = overdue.get(entry);
        if (earlier != null && earlier.getCount() > 0) {
            throw new TimeoutException();
        }
        CountDownLatch ended = new CountDownLatch(1);
        Future<T> future = WORKERS.submit(() -> {
            try {
                return work.call();
            } finally {
                ended.countDown();
            }
        });
        long deadline = System.nanoTime() + entry.timeLimit().toNanos();
        try {
            while (!ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (cancelled.getAsBoolean()) {
                    future.cancel(true);
                    throw new CancellationException();
                }
                if (System.nanoTime() > deadline) {
                    overdue.put(entry, ended);
                    future.cancel(true);
                    throw new TimeoutException();
                }
            }
            return future.get();
        } catch (InterruptedException interrupted) {
            future.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
