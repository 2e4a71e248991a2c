package org.ramal.edit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;

/** Calculates a copy of the project in the background, and drops a run as soon as a newer edit overtakes it. */
final class Recalculator {
    /** A finished run. The maps are keyed by the systems and the scenarios of the live project. */
    record Outcome(
            long version,
            ProjectResults results,
            Map<EObject, SystemResults> systems,
            Map<EObject, ElementResults> elements,
            Map<EObject, ProjectResults> scenarios) {}

    private final Project project;
    private final Engine engine;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Ramal recalculation");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicLong version = new AtomicLong();
    private final ReentrantLock copying = new ReentrantLock();

    Recalculator(Project project, Engine engine) {
        this.project = project;
        this.engine = engine;
    }

    /** Cancels the run, and waits the moment that its copy takes to give up. Pair it with {@link #endEdit}. */
    void beginEdit() {
        cancel();
        copying.lock();
    }

    void endEdit() {
        copying.unlock();
    }

    void cancel() {
        version.incrementAndGet();
    }

    boolean isCurrent(Outcome outcome) {
        return outcome.version() == version.get();
    }

    /** Both consumers are called on the background thread. The copy is never changed again. */
    void start(Consumer<Project> copied, Consumer<Outcome> done, Consumer<Throwable> failed) {
        long own = version.incrementAndGet();
        BooleanSupplier overtaken = () -> version.get() != own;
        worker.execute(() -> {
            try {
                Map<EObject, EObject> live = new IdentityHashMap<>();
                Project copy = copy(overtaken, live);
                copied.accept(copy);
                done.accept(outcome(own, new Scenarios(engine, copy, Map.of(), overtaken), live));
            } catch (CancellationException newerEdit) {
                // The edit that overtook this run starts another.
            } catch (RuntimeException | OutOfMemoryError failure) {
                failed.accept(failure);
            }
        });
    }

    /** @param live by each system and scenario of the copy, its original */
    private static Outcome outcome(long version, Scenarios run, Map<EObject, EObject> live) {
        Outcome outcome = new Outcome(
                version, run.compared(), new IdentityHashMap<>(), new IdentityHashMap<>(), new IdentityHashMap<>());
        for (SystemResults base : outcome.results().systems()) {
            outcome.systems().put(live.get(base.system()), base);
            for (DesignScenario scenario : base.system().getScenarios()) {
                outcome.systems().put(live.get(scenario), run.of(scenario));
                outcome.scenarios().put(live.get(scenario), run.alone(scenario));
            }
        }
        outcome.systems().forEach((key, results) -> outcome.elements().put(key, new ElementResults(results)));
        return outcome;
    }

    private Project copy(BooleanSupplier overtaken, Map<EObject, EObject> live) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false) {
            private static final long serialVersionUID = 1L;

            @Override
            protected EClass getTarget(EObject original) {
                if (overtaken.getAsBoolean()) {
                    throw new CancellationException();
                }
                return original.eClass();
            }
        };
        copying.lock();
        try {
            Project copy = (Project) copier.copy(project);
            copier.copyReferences();
            for (WaterSystem system : project.getSystems()) {
                live.put(copier.get(system), system);
                system.getScenarios().forEach(scenario -> live.put(copier.get(scenario), scenario));
            }
            return copy;
        } finally {
            copying.unlock();
        }
    }

    void close() {
        cancel();
        worker.shutdown();
    }
}
