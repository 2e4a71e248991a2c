package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Hydrant;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.Solved;
import org.ramal.solver.network.flow.ZoneDesign;
import org.ramal.solver.network.input.Moment;
import org.ramal.text.Unit;

/** The flow that each hydrant can give by itself at the peak hour, while it and its zone keep their least pressures. */
public final class HydrantFlows {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;
    /** The search ends at this flow, in m³/s, which is the most that a hydrant may be given. */
    private static final double MOST = 1;

    private static final double FIRST_TRIAL = 0.016;
    private static final double PRECISION = 1e-6;

    /** The least pressure to spare in a zone, and the node or pipe that has it. */
    private record Margin(double spare, Element where) {}

    private final SolverContext context;
    private final Solved solved;

    public HydrantFlows(SolverContext context, Solved solved) {
        this.context = context;
        this.solved = solved;
    }

    /** Only in a fire that holds its sizes, since automatic pipes would grow with each trial. */
    public void add() throws InputException {
        Map<Hydrant, Figure> fires = solved.network.demands.moment().fires();
        if (fires.isEmpty() || context.system().getApplied().isAlternative()) {
            return;
        }
        List<Hydrant> hydrants = context.graph().all(Hydrant.class).stream()
                .filter(hydrant -> context.scheme()
                        .zoneAt(hydrant)
                        .filter(zone -> zone.supply() == Zone.Supply.BY_LEVEL)
                        .isPresent())
                .toList();
        double[] available = new double[hydrants.size()];
        String[] limiting = new String[available.length];
        for (int row = 0; row < available.length; row++) {
            available[row] = available(hydrants.get(row));
            limiting[row] = margin(hydrants.get(row), available[row] + PRECISION)
                    .where()
                    .getId();
        }
        Rows rows = new Rows(
                MESSAGES,
                "network.hydrants",
                available.length,
                row -> "id=" + hydrants.get(row).getId());
        context.add(new Heading(1, MESSAGES.text("heading.hydrants")));
        context.add(new Paragraph(MESSAGES.text("hydrants.method")));
        context.add(rows.table(List.of(
                        rows.names("id", row -> hydrants.get(row).getId())
                                .labelled(Fields.label(RamalPackage.Literals.HYDRANT)),
                        rows.numbers(
                                "fire_lps",
                                FLOW,
                                row -> fires.containsKey(hydrants.get(row))
                                        ? fires.get(hydrants.get(row)).value()
                                        : 0),
                        rows.numbers(
                                        "pressure_m",
                                        Unit.METRE_OF_WATER,
                                        row -> solved.pressure(position(hydrants.get(row))))
                                .labelled(rows.label("hydrant_pressure")),
                        rows.numbers(
                                "fire_pressure_m",
                                Unit.METRE_OF_WATER,
                                row -> hydrants.get(row).getFirePressure()),
                        rows.numbers("available_lps", FLOW, row -> FLOW.fromSi(available[row]))
                                .flagging(row -> available[row]
                                        < Measures.orNaN(hydrants.get(row).getFireFlow())),
                        rows.names("limited_by", row -> limiting[row])))
                .ofElements(ElementId.Kind.NODE));
    }

    private int position(Hydrant hydrant) {
        return Arrays.stream(solved.nodes)
                .filter(at -> solved.network.node(at) == hydrant)
                .findFirst()
                .orElseThrow();
    }

    private double available(Hydrant hydrant) throws InputException {
        double low = 0;
        double high = FIRST_TRIAL;
        while (low < MOST && margin(hydrant, high).spare() >= 0) {
            low = high;
            high = Math.min(MOST, 2 * high);
        }
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (margin(hydrant, middle).spare() >= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Margin margin(Hydrant hydrant, double flow) throws InputException {
        Solved trial = new ZoneDesign(solved.network.inputs.at(Moment.ofOne(hydrant, flow))).solve(solved.feeds, false);
        Network network = trial.network;
        Zone zone = context.scheme().zoneAt(hydrant).orElseThrow();
        List<Margin> margins = new ArrayList<>();
        for (int at = 0; at < network.walk.size(); at++) {
            if (trial.zone(at) != zone || trial.parent(at) < 0) {
                continue;
            }
            margins.add(new Margin(trial.solution.arrivingHead(at) - network.data.requiredHead[at], network.node(at)));
            for (Map.Entry<Double, Double> station : network.stations(at).entrySet()) {
                double head = trial.solution.head(trial.parent(at))
                        - trial.solution.loss(at) * station.getKey() / network.data.length[at];
                margins.add(new Margin(head - station.getValue() - network.minPressureAlong(at), network.link(at)));
            }
        }
        return Collections.min(margins, Comparator.comparingDouble(Margin::spare));
    }
}
