package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Main;

/**
 * A chain of a rising main as the pumping solver calculated it: from a pump to the outlet that sets its head, or along a branch
 * that is on no such way.
 *
 * @param subject the pump, or the last link of the branch
 * @param pipes a row for each leg
 * @param delivery the level of the outlet that it leads to
 */
public record Route(Main main, Element subject, List<Leg> legs, Table pipes, Figure delivery) {
    /** Those of the pumps first, and then the branches. */
    public static List<Route> all(SolverContext context) throws InputException {
        List<Route> routes = new ArrayList<>();
        for (Pump pump : context.scheme().pumps()) {
            of(context, pump).ifPresent(routes::add);
        }
        for (Main main : context.scheme().mains()) {
            for (Link link : main.isPumped() && !main.isPlainRisingMain() ? main.links() : List.<Link>of()) {
                read(context, main, link, PumpingKeys.BRANCH_PIPES).ifPresent(routes::add);
            }
        }
        return routes;
    }

    /** Empty for a pump that delivers into a zone. */
    public static Optional<Route> of(SolverContext context, Pump pump) throws InputException {
        Optional<Main> main = context.scheme().mainOf(pump);
        return main.isEmpty() ? Optional.empty() : read(context, main.get(), pump, PumpingKeys.PIPES);
    }

    private static Optional<Route> read(SolverContext context, Main main, Element subject, TableKey key)
            throws InputException {
        Optional<Table> table = context.table(key, subject);
        if (table.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Pipe> pipes = main.pipes().stream().collect(Collectors.toMap(Pipe::getId, pipe -> pipe));
        return Optional.of(new Route(
                main,
                subject,
                Leg.of(table.get(), pipes),
                table.get(),
                context.figure(PumpingKeys.DELIVERY_LEVEL, subject).orElseThrow()));
    }

    /** Empty for a branch. */
    public Optional<Pump> pump() {
        return subject instanceof Pump pump ? Optional.of(pump) : Optional.empty();
    }
}
