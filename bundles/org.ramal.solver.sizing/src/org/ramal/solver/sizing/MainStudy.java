package org.ramal.solver.sizing;

import static org.ramal.solver.sizing.SizingParameters.MESSAGES;
import static org.ramal.solver.sizing.SizingParameters.MONEY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramal.core.key.Columns;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.Route;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.solver.pumping.MainCatalogue;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** A rising main in each diameter, by the cost of its pipe plus the present value of the energy. */
final class MainStudy {

    private record Candidate(PipeType type, double velocity, double head, double pipe, double energy, boolean allowed) {
        double total() {
            return pipe + energy;
        }
    }

    private final SolverContext context;
    private final Pump pump;
    private final List<Pipe> own;
    private final Table pipes;
    private final double flow;
    private final List<Candidate> candidates = new ArrayList<>();

    /** Only one pump's line to one reservoir has a single size to choose. */
    static List<Route> routes(SolverContext context) throws InputException {
        return Route.all(context).stream()
                .filter(route -> route.main().isPlainRisingMain())
                .toList();
    }

    MainStudy(SolverContext context, Route route, Prices prices) throws InputException {
        this.context = context;
        pump = route.pump().orElseThrow();
        own = route.legs().stream().map(Leg::pipe).toList();
        pipes = route.pipes();
        flow = figure(PumpingKeys.FLOW).si();
        double length = IntStream.range(0, pipes.rows())
                .mapToDouble(pipes.column(Columns.LENGTH)::number)
                .sum();
        double coefficient = IntStream.range(0, pipes.rows())
                .mapToDouble(row -> pipes.column(Columns.MINOR_LOSS).number(row)
                        / Water.velocityHead(pipes.column(Columns.VELOCITY).number(row)))
                .sum();
        double head = figure(PumpingKeys.HEAD).value();
        double lift = head
                - figure(PumpingKeys.FRICTION).value()
                - figure(PumpingKeys.MINOR_LOSS).value();
        double still = route.delivery().value() - new MainProfile(context, route.legs()).lowest();
        double rate = context.get(SizingParameters.INTEREST) / 100;
        double perMetreOfHead = figure(PumpingKeys.POWER).value()
                / head
                * Shared.KILOWATTS_PER_CV
                * figure(PumpingKeys.DAILY_HOURS).value()
                * 365
                * context.get(SizingParameters.TARIFF)
                * (1 - Math.pow(1 + rate, -context.get(SizingParameters.YEARS)))
                / rate;
        MainCatalogue catalogue = new MainCatalogue(context);
        for (PipeType size : catalogue.ladder()) {
            PipeType type = catalogue.strongEnough(size, flow, still, length);
            Conduit section = catalogue.law().conduit(type, catalogue.law().ownRoughness(own.get(0)));
            double velocity = section.velocity(flow);
            double own = lift + section.unitLoss(flow) * length + coefficient * Water.velocityHead(velocity);
            if (!Double.isNaN(prices.perMetre(type))) {
                candidates.add(new Candidate(
                        type,
                        velocity,
                        own,
                        prices.perMetre(type) * length,
                        own * perMetreOfHead,
                        catalogue.withinLimits(section, flow) && catalogue.holds(type, flow, still, length)));
            }
        }
    }

    private Figure figure(FigureKey key) throws InputException {
        return context.figure(key, pump).orElseThrow();
    }

    /** Whether the main has this size already, in any class. Two product lines may share a DN. */
    private boolean isPresentSize(PipeType size) {
        String present = pipes.column(Columns.TYPE).text(0, Locale.ROOT);
        return pipes.column(Columns.DN).number(0) == size.getDn()
                && (own.get(0).getType() != null
                        || context.project().getPipeTypes().stream()
                                .anyMatch(type -> present.equals(type.getId())
                                        && Objects.equals(type.getFamily(), size.getFamily())));
    }

    void publish() throws InputException {
        Optional<Candidate> best =
                candidates.stream().filter(Candidate::allowed).min(Comparator.comparingDouble(Candidate::total));
        context.beginSection(pump);
        if (best.isEmpty() || candidates.stream().noneMatch(candidate -> isPresentSize(candidate.type()))) {
            context.add(new Paragraph(MESSAGES.text("main.uncompared", Fields.name(pump)), Paragraph.Style.NOTE));
            return;
        }
        List<Candidate> shown = candidates.subList(0, Math.min(candidates.size(), candidates.indexOf(best.get()) + 4));
        Rows rows = new Rows(
                MESSAGES,
                "sizing.life_cycle",
                shown.size(),
                row -> "dn=" + shown.get(row).type().getDn());
        context.add(rows.table(List.of(
                rows.names("pipe", row -> PipeTypes.name(shown.get(row).type())),
                rows.numbers("dn", Unit.COUNT, row -> shown.get(row).type().getDn()),
                rows.numbers(
                        "velocity_ms",
                        Unit.METRE_PER_SECOND,
                        row -> shown.get(row).velocity()),
                rows.numbers(
                        "head_m", Unit.METRE_OF_WATER, row -> shown.get(row).head()),
                rows.numbers("cost_brl", MONEY, row -> shown.get(row).pipe()),
                rows.numbers("energy_brl", MONEY, row -> shown.get(row).energy()),
                rows.numbers("total_brl", MONEY, row -> shown.get(row).total()),
                rows.words(
                        "verdict",
                        row -> shown.get(row) == best.get()
                                ? MESSAGES.text("main.best")
                                : shown.get(row).allowed() ? Text.EMPTY : MESSAGES.text("main.barred")))));
        PipeType chosen = best.get().type();
        context.add(new Paragraph(MESSAGES.text(
                "main.choice",
                PipeTypes.name(chosen),
                figure(PumpingKeys.ECONOMIC_DIAMETER).shown())));
        boolean adoptedToo = context.get(SizingParameters.ADOPTED_TOO);
        // An automatic main of the right diameter stays automatic, and so keeps its lighter stretches.
        if (own.stream().allMatch(pipe -> Mark.isFree(pipe, adoptedToo))
                && own.stream().anyMatch(pipe -> pipe.getType() != null || !isPresentSize(chosen))) {
            Rows chosenRows = new Rows(
                    MESSAGES,
                    "sizing.main_pipes",
                    pipes.rows(),
                    row -> "id=" + own.get(row).getId());
            context.publish(chosenRows.table(List.of(
                    chosenRows.names("id", row -> own.get(row).getId()),
                    chosenRows.names("type", row -> chosen.getId()),
                    chosenRows.names(
                            "mark",
                            row -> Mark.text(
                                    own.get(row),
                                    pipes.column(Columns.TYPE).text(row, Locale.ROOT),
                                    chosen,
                                    "main",
                                    flow * 1000)))));
        }
    }
}
