package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.Stage;
import org.ramal.text.Numbers;

/** Lists the units that take, lift and treat the water, and the hydrants. */
final class Equipment {
    private final SolverContext context;
    private final Takeoff takeoff;

    Equipment(SolverContext context, Takeoff takeoff) {
        this.context = context;
        this.takeoff = takeoff;
    }

    void count() throws InputException {
        new Wells(context, takeoff).count();
        new RawWaterWorks(context, takeoff).count();
        new PumpStations(context, takeoff).count();
        new Chlorinators(context, takeoff).count();

        for (Hydrant hydrant : context.graph().all(Hydrant.class)) {
            hydrant(hydrant);
        }
    }

    /** A project whose catalogue has no hydrant still lists it, to be quoted. */
    private void hydrant(Hydrant hydrant) {
        if (context.project().getArticles().stream().anyMatch(article -> "hydrant".equals(article.getKind()))) {
            add(Stage.NETWORK, "hydrant", hydrant, 1, item -> item);
        } else {
            takeoff.add(
                    Stage.NETWORK,
                    new Item("hydrant", "", MESSAGES.text("item.hydrant"), "un", false, Double.NaN),
                    Takeoff.count(1),
                    null,
                    List.of(hydrant));
        }
    }

    static String plain(double value) {
        return Numbers.plain(Math.round(value * 100) / 100.0, Locale.ROOT);
    }

    private void add(Stage stage, String kind, Element element, int count, UnaryOperator<Item> sizing) {
        takeoff.unsized(kind, List.of(element))
                .map(sizing)
                .ifPresent(item -> takeoff.add(stage, item, Takeoff.count(count), null, List.of(element)));
    }
}
