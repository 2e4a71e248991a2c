package org.ramal.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.ramal.core.engine.Engine;
import org.ramal.core.internal.plan.ElementResults;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.office.Templates;
import org.ramal.edit.store.ProjectStore;
import org.ramal.model.DesignScenario;
import org.ramal.model.Element;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.ScenarioChanges;
import org.ramal.terrain.Levelling;
import org.ramal.text.UserException;

/** An open project: its history, its selection and its latest results. Use it from one thread, that of the screen. */
public final class Session implements AutoCloseable {
    /** What has changed. Showing another system counts as a change of the model. */
    public enum Change {
        MODEL,
        RESULTS,
        SELECTION,
        STATE
    }

    private static final ElementResults NO_RESULTS = new ElementResults(null);

    private final Project project;
    private final Engine engine;
    private final Executor screen;
    private final UndoHistory history;
    private final Recalculator recalculator;
    private final ProjectStore store;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private WaterSystem system;
    private DesignScenario scenario;
    private Set<Element> selection = Set.of();
    private Scene scene;
    private Recalculator.Outcome outcome;
    private boolean stale = true;
    private boolean calculating;
    private boolean closed;

    /** @param screen runs a task on the session's thread */
    public Session(Project project, ProjectStore store, Engine engine, Executor screen) {
        if (project.getSystems().isEmpty()) {
            Templates.addSystem(project, Templates.Kind.RURAL);
        }
        this.project = project;
        this.store = store;
        this.engine = engine;
        this.screen = screen;
        system = project.getSystems().get(0);
        history = new UndoHistory(project);
        recalculator = new Recalculator(project, engine);
        if (store.holdsUnsaved()) {
            history.markDirty();
        }
        recalculate();
    }

    public Project project() {
        return project;
    }

    public Engine engine() {
        return engine;
    }

    public UndoHistory history() {
        return history;
    }

    public ProjectStore store() {
        return store;
    }

    /** The system that is shown and edited. */
    public WaterSystem system() {
        return system;
    }

    public void show(WaterSystem other) {
        if (other != system) {
            system = other;
            refresh();
            announce(Change.RESULTS);
        }
    }

    /** The scenario whose results are shown; empty for the base design. Edits always go to the base design. */
    public Optional<DesignScenario> scenario() {
        return Optional.ofNullable(scenario).filter(chosen -> chosen.eContainer() == system);
    }

    /** @param other null for the base design */
    public void showScenario(DesignScenario other) {
        scenario = other;
        refresh();
        announce(Change.RESULTS);
    }

    private EObject shown() {
        return scenario().isPresent() ? scenario : system;
    }

    public Scene scene() {
        if (scene == null) {
            scene = new Scene(system);
        }
        return scene;
    }

    /** Gives the task that removes the listener again. */
    public Runnable listen(Consumer<Change> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void announce(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    /** Applies an edit as one undoable step, or not at all. */
    public void edit(String label, Edit edit) throws UserException {
        boolean changed = false;
        Scene before = scene;
        recalculator.beginEdit();
        try {
            changed = history.apply(label, system, () -> {
                edit.apply();
                Levelling.update(project);
                project.getSystems().forEach(ScenarioChanges::dropOrphans);
            });
        } finally {
            recalculator.endEdit();
            // One that was made in the middle of a refused edit shows what has been taken back.
            scene = before;
            if (changed) {
                modelChanged();
            } else if (calculating) {
                recalculate();
            }
        }
    }

    /** As {@link #edit}, for a change that nothing can refuse. A project's terrain was read when it was opened. */
    public void change(String label, Runnable change) {
        try {
            edit(label, change::run);
        } catch (UserException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public void undo() {
        history.undoLabel().ifPresent(label -> step(history::undo));
    }

    public void redo() {
        history.redoLabel().ifPresent(label -> step(history::redo));
    }

    private void step(Supplier<WaterSystem> step) {
        recalculator.beginEdit();
        try {
            system = step.get();
        } finally {
            recalculator.endEdit();
        }
        modelChanged();
    }

    private void modelChanged() {
        stale = true;
        if (system.eContainer() != project) {
            system = project.getSystems().get(0);
        }
        recalculate();
        refresh();
    }

    private void refresh() {
        scene = null;
        int selected = selection.size();
        selection = selection.stream()
                .filter(element -> element.eContainer() == system)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        announce(Change.MODEL);
        if (selection.size() != selected) {
            announce(Change.SELECTION);
        }
    }

    /** The selected elements, in the order in which they were chosen. */
    public Set<Element> selection() {
        return Collections.unmodifiableSet(selection);
    }

    public void select(Collection<? extends Element> elements) {
        Set<Element> chosen = elements.stream()
                .filter(element -> element.eContainer() == system)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!chosen.equals(selection)) {
            selection = chosen;
            announce(Change.SELECTION);
        }
    }

    public void recalculate() {
        calculating = true;
        Consumer<Project> keeper = history.isDirty() ? store.keeper() : copy -> {};
        if (!history.isDirty()) {
            store.discardUnsaved();
        }
        recalculator.start(keeper, finished -> screen.execute(() -> accept(finished)), failure -> {
            ILog.of(Session.class).error("The calculation failed", failure);
            screen.execute(this::cancelCalculation);
        });
        announce(Change.STATE);
    }

    private void accept(Recalculator.Outcome finished) {
        if (!closed && recalculator.isCurrent(finished)) {
            outcome = finished;
            stale = false;
            calculating = false;
            announce(Change.RESULTS);
        }
    }

    /** The results stay marked as old until the next edit or {@link #recalculate}. */
    public void cancelCalculation() {
        recalculator.cancel();
        calculating = false;
        announce(Change.STATE);
    }

    public boolean isCalculating() {
        return calculating;
    }

    /** Whether the model has changed since the results were calculated. */
    public boolean isStale() {
        return stale;
    }

    /** The latest results of the shown system in the shown scenario, which may be stale. */
    public Optional<SystemResults> results() {
        return Optional.ofNullable(outcome).map(latest -> latest.systems().get(shown()));
    }

    /** Those of the project as a whole, or of the shown scenario's system alone. */
    public Optional<ProjectResults> projectResults() {
        return Optional.ofNullable(outcome).map(latest -> latest.scenarios().getOrDefault(shown(), latest.results()));
    }

    /** Those of its base design, which hold the comparison of the scenarios. */
    public Optional<SystemResults> baseResults() {
        return Optional.ofNullable(outcome).map(latest -> latest.systems().get(system));
    }

    public ElementResults elementResults() {
        return outcome == null ? NO_RESULTS : outcome.elements().getOrDefault(shown(), NO_RESULTS);
    }

    public void save(Path file) throws UserException {
        store.save(project, file);
        history.markSaved();
        announce(Change.STATE);
    }

    /** Takes the file's content in place of the project's, as a step that can be undone. */
    public void reload() throws UserException {
        Project loaded = store.reload();
        if (loaded.getSystems().isEmpty()) {
            Templates.addSystem(loaded, Templates.Kind.RURAL);
        }
        replaceWith(Words.MESSAGES.get("edit.reload"), loaded);
        history.markSaved();
        recalculate();
    }

    /** Moves all that another project holds into this one, in place of its own, as one step. */
    public void replaceWith(String label, Project other) {
        int shown = project.getSystems().indexOf(system);
        change(
                label,
                () -> other.eClass()
                        .getEAllStructuralFeatures()
                        .forEach(feature -> project.eSet(
                                feature,
                                feature.isMany() ? List.copyOf((List<?>) other.eGet(feature)) : other.eGet(feature))));
        show(project.getSystems().get(Math.min(shown, project.getSystems().size() - 1)));
    }

    /** Ends the session, and gives up whatever was not saved. */
    @Override
    public void close() {
        closed = true;
        listeners.clear();
        recalculator.close();
        store.close();
    }
}
