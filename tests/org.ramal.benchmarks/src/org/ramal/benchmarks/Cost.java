package org.ramal.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Processor time and allocation of one thread. Unlike the clock, they leave out other processes and the collector. */
record Cost(long nanos, long bytes) {
    static final Cost NONE = new Cost(0, 0);

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** All that the current thread has spent so far. */
    static Cost now() {
        return new Cost(THREADS.getCurrentThreadCpuTime(), THREADS.getCurrentThreadAllocatedBytes());
    }

    static Cost since(Cost start) {
        Cost end = now();
        return new Cost(end.nanos - start.nanos, end.bytes - start.bytes);
    }

    Cost plus(Cost other) {
        return new Cost(nanos + other.nanos, bytes + other.bytes);
    }

    Cost faster(Cost other) {
        return nanos <= other.nanos ? this : other;
    }

    double millis() {
        return nanos / 1e6;
    }
}
