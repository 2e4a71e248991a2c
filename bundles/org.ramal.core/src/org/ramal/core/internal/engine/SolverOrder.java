package org.ramal.core.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.engine.SolverEntry;

/** Puts each solver after the providers of what it needs. Those whose needs form a circle cannot run. */
public final class SolverOrder {
    private final List<SolverEntry> runnable = new ArrayList<>();
    private final List<SolverEntry> circular = new ArrayList<>();

    public SolverOrder(Collection<SolverEntry> solvers) {
        List<SolverEntry> waiting = new ArrayList<>(solvers);
        waiting.sort(Comparator.comparingInt(SolverEntry::order).thenComparing(SolverEntry::id));
        while (!waiting.isEmpty()) {
            Optional<SolverEntry> free = waiting.stream()
                    .filter(entry -> providers(entry, waiting).isEmpty())
                    .findFirst();
            SolverEntry next = free.orElseGet(() -> lastInCircle(waiting));
            (free.isPresent() ? runnable : circular).add(next);
            waiting.remove(next);
        }
    }

    private static List<SolverEntry> providers(SolverEntry entry, List<SolverEntry> among) {
        return among.stream()
                .filter(other -> other != entry && !Collections.disjoint(other.provides(), entry.needs()))
                .toList();
    }

    /** Drops the latest solver of a circle, so that a plug-in cannot take the built-in ones down with it. */
    private static SolverEntry lastInCircle(List<SolverEntry> waiting) {
        for (int index = waiting.size() - 1; ; index--) {
            SolverEntry entry = waiting.get(index);
            Set<SolverEntry> reached = new HashSet<>();
            Deque<SolverEntry> open = new ArrayDeque<>(providers(entry, waiting));
            while (!open.isEmpty()) {
                SolverEntry next = open.pop();
                if (reached.add(next)) {
                    open.addAll(providers(next, waiting));
                }
            }
            if (reached.contains(entry)) {
                return entry;
            }
        }
    }

    public List<SolverEntry> runnable() {
        return Collections.unmodifiableList(runnable);
    }

    List<SolverEntry> circular() {
        return circular;
    }
}
