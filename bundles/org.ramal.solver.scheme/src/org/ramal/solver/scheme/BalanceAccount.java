package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Pump;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.model.scheme.Zone;
import org.ramal.text.Text;

/** Prints how the water is shared, zone by zone and then upstream. A scheme of one zone and one reservoir needs no account. */
record BalanceAccount(SolverContext context, Flows flows) {
    void print() throws InputException {
        Scheme scheme = context.scheme();
        if (!flows.consumption.known
                || scheme.storages().size() < 2 && scheme.zones().size() < 2) {
            return;
        }
        context.add(new Paragraph(MESSAGES.text("method")));
        for (Zone zone : scheme.zones()) {
            printZone(zone);
        }
        for (Storage storage : scheme.storages()) {
            List<Figure> steps = new ArrayList<>(
                    storage.zone().isEmpty()
                            ? flows.consumption
                                    .of(storage)
                                    .map(Consumption.Use::steps)
                                    .orElse(List.of())
                            : List.of());
            // What is just its own zone's day stands above already.
            double own = flows.consumption
                    .of(storage)
                    .map(use -> use.maxDay().value())
                    .orElse(0.0);
            Stream.of(flows.stored(storage), flows.outflow(storage))
                    .filter(figure -> figure.value() > 0 && figure.value() != own)
                    .forEach(steps::add);
            print(MESSAGES.text("heading.storage", ids(storage.reservoirs())), steps);
        }
        for (Main main : scheme.mains()) {
            if (main.isPumped() && main.hasFloatValves()) {
                printBranched(main);
            }
        }
    }

    static Text ids(List<? extends Element> elements) {
        return Text.listing(elements.stream().map(Element::getId).toList());
    }

    private void printZone(Zone zone) throws InputException {
        List<Figure> steps = new ArrayList<>(
                flows.consumption.of(zone).map(Consumption.Use::steps).orElse(List.of()));
        if (!zone.boosters().isEmpty() || !zone.inlets().isEmpty()) {
            steps.add(flows.peak(zone));
        }
        print(MESSAGES.text("heading.zone", zone.id(), ids(zone.feeds())), steps);
    }

    private void printBranched(Main main) throws InputException {
        List<Figure> steps = new ArrayList<>(List.of(flows.need(main)));
        for (Pump pump : main.pumps()) {
            steps.add(flows.share(pump).flow().named("flow", MESSAGES.text("balance.flow_lps", pump.getId())));
        }
        if (main.pumps().size() > 1 || !main.boosters().isEmpty()) {
            steps.add(flows.leftForInlets(main).named("left", MESSAGES.text("left-for-inlets")));
        }
        for (Inlet inlet : main.inlets()) {
            steps.add(flows.flow(inlet)
                    .named("inlet", MESSAGES.text("inlet-of", inlet.reservoir().getId())));
        }
        print(MESSAGES.text("heading.main", ids(main.pumps())), steps);
    }

    private void print(Text heading, List<Figure> steps) {
        if (!steps.isEmpty()) {
            context.add(new Heading(1, heading));
            steps.forEach(context::print);
        }
    }
}
