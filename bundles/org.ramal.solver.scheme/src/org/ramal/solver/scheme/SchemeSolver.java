package org.ramal.solver.scheme;

import static org.ramal.solver.scheme.BalanceSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.GravityKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PlantKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Inlet;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.solver.common.Rows;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** Gathers what the other solvers decided into three tables: every zone, every pipe and every inlet. */
public final class SchemeSolver implements Solver {
    private static final Unit FLOW = Unit.LITRE_PER_SECOND;

    /** Which solver has an inlet's throttle depends on what the inlet ends. */
    private record InletKeys(FigureKey excess, FigureKey orifice) {
        static final InletKeys PUMPED = new InletKeys(PumpingKeys.EXCESS_HEAD, PumpingKeys.ORIFICE);
        static final InletKeys BY_GRAVITY = new InletKeys(GravityKeys.EXCESS_HEAD, GravityKeys.ORIFICE);
        static final InletKeys IN_A_ZONE = new InletKeys(NetworkKeys.EXCESS_HEAD, NetworkKeys.ORIFICE);
    }

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return context.has(BalanceKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Scheme scheme = context.scheme();
        PipeSchedule schedule = new PipeSchedule(context);
        Table zones = zones(context);
        Table pipes = schedule.table();
        Table inlets = inlets(context, schedule);
        Stream.of(zones, pipes, inlets).forEach(context::publish);
        if (zones.rows() > 1) {
            context.print(zones);
        }
        if (scheme.mains().size() > 1
                || scheme.mains().stream().anyMatch(main -> !main.isPlainRisingMain())
                || scheme.zones().stream().anyMatch(zone -> !zone.inlets().isEmpty())) {
            schedule.mains(pipes).ifPresent(mains -> {
                context.print(mains);
                if (!scheme.pumps().isEmpty()) {
                    context.add(new Paragraph(MESSAGES.text("mains.note"), Paragraph.Style.NOTE));
                }
            });
            if (inlets.rows() > 0) {
                context.print(new Table(
                        inlets.key(),
                        inlets.title(),
                        Stream.of(
                                        "reservoir",
                                        "id",
                                        "flow_lps",
                                        "inlet_level_m",
                                        "excess_head_m",
                                        "orifice_mm",
                                        "control")
                                .map(inlets::column)
                                .toList()));
                if (scheme.mains().stream().anyMatch(main -> main.plant().isPresent())) {
                    context.add(new Paragraph(MESSAGES.text("inlets.plant"), Paragraph.Style.NOTE));
                }
            }
        }
    }

    private static Table zones(SolverContext context) throws InputException {
        List<Zone> zones =
                context.scheme().zones().stream().filter(Zone::hasConsumers).toList();
        List<Element> leads =
                zones.stream().<Element>map(zone -> zone.feeds().get(0)).toList();
        Rows rows = new Rows(
                MESSAGES,
                "scheme.zones",
                zones.size(),
                row -> "id=" + zones.get(row).id());
        return rows.table(List.of(
                rows.names("id", row -> zones.get(row).id()).labelled(rows.label("zone")),
                rows.names(
                        "feed",
                        row -> zones.get(row).feeds().stream()
                                .map(Element::getId)
                                .collect(Collectors.joining(", "))),
                rows.words(
                        "supply",
                        row -> MESSAGES.text(
                                "supply." + zones.get(row).supply().name().toLowerCase(Locale.ROOT))),
                column(context, rows, "connections", Unit.COUNT, leads, row -> BalanceKeys.CONNECTIONS)
                        .summed(),
                column(context, rows, "max_day_lps", FLOW, leads, row -> BalanceKeys.MAX_DAY)
                        .summed(),
                column(context, rows, "max_hour_lps", FLOW, leads, row -> BalanceKeys.MAX_HOUR)
                        .summed()));
    }

    /** A figure of each subject, with a gap where it has none. */
    private static Column column(
            SolverContext context,
            Rows rows,
            String name,
            Unit unit,
            List<? extends Element> subjects,
            IntFunction<FigureKey> key)
            throws InputException {
        List<Optional<Figure>> figures = new ArrayList<>();
        for (Element subject : subjects) {
            figures.add(context.figure(key.apply(figures.size()), subject));
        }
        return rows.numbers(
                        name,
                        unit,
                        row -> figures.get(row)
                                .map(figure -> figure.in(unit).value())
                                .orElse(Double.NaN))
                .withGaps()
                .explainedBy(row -> figures.get(row).orElseThrow());
    }

    private static Table inlets(SolverContext context, PipeSchedule schedule) throws InputException {
        Scheme scheme = context.scheme();
        List<Inlet> inlets = Stream.concat(
                        scheme.mains().stream().map(Main::inlets),
                        scheme.zones().stream().map(Zone::inlets))
                .flatMap(List::stream)
                .toList();
        List<Link> links = inlets.stream().map(Inlet::link).toList();
        IntFunction<Optional<Main>> main = row -> scheme.mainOf(context.graph().indexOf(links.get(row)));
        List<Node> receivers = IntStream.range(0, inlets.size())
                .mapToObj(row -> main.apply(row)
                        .<Node>flatMap(Main::plant)
                        .orElse(inlets.get(row).reservoir()))
                .toList();
        IntFunction<InletKeys> keys = row -> main.apply(row)
                .map(own -> own.isPumped() ? InletKeys.PUMPED : InletKeys.BY_GRAVITY)
                .orElse(InletKeys.IN_A_ZONE);
        IntFunction<String> control =
                row -> main.apply(row).map(Main::hasFloatValves).orElse(true) ? "float-valve" : "level-switch";
        Rows rows = new Rows(
                MESSAGES,
                "scheme.inlets",
                inlets.size(),
                row -> "id=" + links.get(row).getId());
        return rows.table(List.of(
                rows.names("id", row -> links.get(row).getId()),
                rows.names("reservoir", row -> inlets.get(row).reservoir().getId()),
                column(context, rows, "flow_lps", FLOW, links, row -> BalanceKeys.INLET),
                column(
                        context,
                        rows,
                        "inlet_level_m",
                        Unit.METRE,
                        receivers,
                        row -> receivers.get(row) instanceof Reservoir
                                ? ReservoirKeys.INLET_LEVEL
                                : PlantKeys.DELIVERY_LEVEL),
                column(
                        context,
                        rows,
                        "excess_head_m",
                        Unit.METRE,
                        links,
                        row -> keys.apply(row).excess()),
                column(
                        context,
                        rows,
                        "orifice_mm",
                        Unit.MILLIMETRE,
                        links,
                        row -> keys.apply(row).orifice()),
                rows.names("type", row -> schedule.typeAt(inlets.get(row))),
                rows.names("control_key", control),
                rows.words("control", row -> MESSAGES.text("control." + control.apply(row)))));
    }
}
