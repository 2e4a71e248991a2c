package org.ramal.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.key.ColumnKey;

/**
 * How the window shows a solver, as its extension declares it.
 *
 * @param host the topic within whose page this solver's page stands
 * @param edits the data of the model that its form has above its parameters
 * @param columns the columns of its topics' tables that are shown beside a selected element; none for all
 */
public record Presentation(Page page, Optional<String> host, Set<Data> edits, List<ColumnKey> columns) {
    /** That of a solver that declares nothing. */
    public static final Presentation PLAIN = new Presentation(Page.FORM, Optional.empty(), Set.of(), List.of());

    /** The kinds of page. */
    public enum Page {
        /** Its form, beside its results. */
        FORM,
        /** Its form, beside its charts, with its results on a second tab. */
        CHARTS,
        /** No page of its own: its results follow those of its host. */
        RESULTS,
        NONE
    }

    /** The groups of the model's data that a form can have. */
    public enum Data {
        RESERVOIRS,
        /** Each pump with its source and the first pipes of its main. */
        MAINS,
        PUMP_MODELS,
        /** Each pump's inertia, air vessel and air valves. */
        PROTECTION,
        /** Whether the system is only simulated, and its rules. */
        SIMULATION,
        /** The source and the first pipes of each gravity main, and the pipes that join reservoirs. */
        GRAVITY_MAINS
    }

    public Presentation {
        edits = Set.copyOf(edits);
        columns = List.copyOf(columns);
    }
}
