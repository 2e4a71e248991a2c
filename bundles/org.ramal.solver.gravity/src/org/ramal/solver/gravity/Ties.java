package org.ramal.solver.gravity;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.solver.gravity.GravitySolver.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.PipeColumns;
import org.ramal.solver.common.PipeLaw;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.solver.pumping.MainCatalogue;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * The pipes that join reservoirs at one level. They act as one only while little head is lost between them, so each tie is sized
 * for all that enters or leaves the group.
 */
record Ties(SolverContext context, Storage storage, MainCatalogue catalogue) {
    void add() throws InputException {
        List<Pipe> pipes = storage.ties().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .toList();
        for (Pipe pipe : pipes) {
            context.given(pipe, PIPE__LENGTH, "L");
        }
        context.add(new Heading(
                1,
                MESSAGES.text(
                        "heading.ties",
                        Text.listing(storage.reservoirs().stream()
                                .map(Reservoir::getId)
                                .toList()))));
        context.add(new Paragraph(MESSAGES.text("ties.method")));
        Figure flow = context.add(flow().named("gravity.tie_lps", MESSAGES.text("gravity.tie_lps"))
                .as("Q"));
        double limit = context.get(GravitySolver.TIE_LOSS);
        double length = pipes.stream().mapToDouble(Measures::length).sum();
        double top =
                Shared.level(context, ReservoirKeys.MAX_LEVEL, storage.lead()).value();
        List<Leg> legs = pipes.stream()
                .map(pipe -> new Leg(pipe, pipe.getFrom(), pipe.getTo()))
                .toList();
        List<PipeType> types = new ArrayList<>();
        List<Conduit> conduits = new ArrayList<>();
        List<Figure> losses = new ArrayList<>();
        double[] pressures = new double[pipes.size()];
        for (Leg leg : legs) {
            Pipe pipe = leg.pipe();
            double pressure = top - new MainProfile(context, List.of(leg)).lowest();
            pressures[types.size()] = pressure;
            PipeType type = PipeLaw.isAutomatic(pipe)
                    ? automatic(pipe, flow, pressure, limit * Measures.length(pipe) / length)
                    : pipe.getType();
            Conduit conduit = PipeLaw.isAutomatic(pipe)
                    ? catalogue.law().conduit(type, catalogue.law().ownRoughness(pipe))
                    : catalogue.law().conduit(pipe);
            types.add(type);
            conduits.add(conduit);
            context.add(new Paragraph(
                    MESSAGES.text("tie", pipe.getId(), type == null ? Numbers.UNKNOWN : PipeTypes.name(type))));
            steps(pipe, conduit, flow).all().forEach(context::print);
            losses.add(loss(pipe, conduit, flow));
            if (pipes.size() > 1) {
                context.print(losses.get(losses.size() - 1));
            }
            if (type != null && Limits.exceeds(pressure, Measures.orNaN(type.getRating()))) {
                context.report(Limits.breach(
                        MESSAGES, "pipe-class-exceeded", pipe, pressure, type.getRating(), Unit.METRE_OF_WATER));
            }
        }
        Figure loss = context.add(Shared.total(
                "gravity.tie_loss_total_m", MESSAGES.text("gravity.tie_loss_total_m"), "h", Unit.METRE, losses));
        if (Limits.exceeds(loss.value(), limit)) {
            context.report(Limits.breach(MESSAGES, "tie-loss-high", pipes.get(0), loss.value(), limit, Unit.METRE));
        }
        Rows rows = new Rows(
                MESSAGES,
                "gravity.ties",
                pipes.size(),
                row -> "id=" + pipes.get(row).getId());
        List<Column> columns = PipeColumns.of(rows, legs, types, conduits::get, row -> flow);
        columns.add(rows.numbers("highest_pressure_m", Unit.METRE_OF_WATER, row -> pressures[row])
                .withGaps());
        context.publish(rows.table(columns).ofElements(ElementId.Kind.LINK));
    }

    private Figure flow() throws InputException {
        List<Figure> flows = new ArrayList<>(context.figure(BalanceKeys.PEAK_OUTFLOW, storage.lead()).stream()
                .toList());
        context.figure(BalanceKeys.PEAK_INFLOW, storage.lead()).ifPresent(flows::add);
        if (flows.isEmpty()) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "tie-unchecked",
                            Fields.name(storage.ties().get(0)))
                    .at(storage.ties().get(0)));
        }
        return flows.stream()
                .max(Comparator.comparingDouble(Figure::value))
                .orElse(Figure.of("no-flow", Text.EMPTY, "Q", 0, Unit.LITRE_PER_SECOND));
    }

    private PipeType automatic(Pipe pipe, Figure flow, double pressure, double allowedLoss) throws InputException {
        PipeType type = null;
        for (PipeType size : catalogue.ladder()) {
            type = Shared.classHolding(context.project(), size, pressure);
            if (loss(pipe, catalogue.law().conduit(type, catalogue.law().ownRoughness(pipe)), flow)
                            .value()
                    <= allowedLoss) {
                break;
            }
        }
        return type;
    }

    private static LossSteps steps(Pipe pipe, Conduit conduit, Figure flow) {
        return new LossSteps("gravity.ties[id=" + pipe.getId() + "].", conduit, flow);
    }

    private Figure loss(Pipe pipe, Conduit conduit, Figure flow) throws InputException {
        return steps(pipe, conduit, flow)
                .loss("gravity.ties[id=" + pipe.getId() + "].loss_m", pipe, Shared.minorLoss(context, pipe));
    }
}
