package org.ramal.solver.simulation;

import static org.ramal.solver.simulation.Options.MESSAGES;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.field.Fields;
import org.ramal.model.scheme.Main;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Day;
import org.ramal.solver.common.Rows;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The tanks' levels as time passes: over a simulated system's period, or over some maximum days of a design. */
public final class PeriodSolver implements Solver {
    private enum When {
        AUTOMATIC,
        ALWAYS,
        NEVER
    }

    private static final ChoiceParameter<When> WHEN =
            Parameter.setting(new ChoiceParameter<>(MESSAGES, "simulation.run", When.AUTOMATIC));
    /** Up to these sizes it is quick enough to run at every edit. */
    private static final int MOST_LINKS = 1000;

    private static final double MOST_HOURS = 240;
    private static final int MOST_CHARTED = 7;

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WHEN, Day.PUMP_START, Day.COUNT, Day.FACTORS);
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        Scheme scheme = context.scheme();
        boolean moves = context.graph().isSimulated()
                ? !context.graph().all(Reservoir.class).isEmpty()
                        || !context.graph().all(Pump.class).isEmpty()
                : !scheme.pumps().isEmpty() || scheme.storages().stream().anyMatch(Storage::isFed);
        // A design says that its day was left out. A scenario's day is its base design's, and a file of EPANET has no
        // day to check.
        boolean silent = context.graph().isSimulated() || context.system().getApplied() != null;
        if (!moves || context.get(WHEN) == When.NEVER && silent) {
            return false;
        }
        if (context.graph().isSimulated()) {
            return context.has(NetworkKeys.TOPIC) && context.get(Options.DURATION) > 0;
        }
        return context.has(SchemeKeys.TOPIC)
                && context.has(DemandKeys.TOPIC)
                && context.tree().cutOff().isEmpty();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        boolean simulated = context.graph().isSimulated();
        if (context.get(WHEN) == When.NEVER
                || context.get(WHEN) == When.AUTOMATIC
                        && (context.graph().linkCount() > MOST_LINKS
                                || simulated && context.get(Options.DURATION) > MOST_HOURS)) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "period-not-run", WHEN.label()));
        } else if (simulated) {
            simulate(context);
        } else {
            simulateDesign(context);
        }
    }

    private static void simulate(SolverContext context) throws InputException {
        Simulation.Course course = new Simulation(
                        new SimulatedNetwork(context.system(), context.graph(), new Options(context)))
                .run(context::checkCancelled);
        if (!course.tanks().isEmpty()) {
            show(context, course);
        }
        if (!course.unserved().isEmpty()) {
            context.report(unserved(course));
        }
        course.pumpFaults().forEach(context::report);
    }

    private static void simulateDesign(SolverContext context) throws InputException {
        AsBuilt model = new AsBuilt(AsBuilt.Purpose.DAY);
        model.add(Design.of(context));
        Simulation.Course course;
        ZoneWatch watch;
        try {
            Simulation simulation = model.simulation();
            watch = new ZoneWatch(context.scheme(), model, simulation);
            course = simulation.run(() -> {
                context.checkCancelled();
                watch.observe();
            });
        } catch (InputException failure) {
            // The design itself was calculated, and stands without this.
            context.report(Finding.design(Finding.Severity.WARNING, MESSAGES, "day-not-simulated", failure.text()));
            return;
        }
        if (!course.tanks().isEmpty() || !model.consumers.isEmpty()) {
            context.add(new Paragraph(MESSAGES.text(context.isSet(Day.FACTORS) ? "day.typed" : "day.smooth")));
            model.schedules().forEach(words -> context.add(new Paragraph(words)));
            if (context.scheme().mains().stream().anyMatch(Main::hasFloatValves)
                    || context.scheme().zones().stream()
                            .anyMatch(zone -> !zone.inlets().isEmpty())) {
                context.add(new Paragraph(MESSAGES.text("day.float-valves")));
            }
            course.tanks().stream()
                    .map(model.tanks::get)
                    .filter(twins -> twins.size() > 1)
                    .forEach(twins -> context.add(new Paragraph(MESSAGES.text(
                            "day.twins",
                            Text.listing(twins.stream().map(Node::getId).toList()),
                            twins.get(0).getId()))));
            if (!course.tanks().isEmpty()) {
                show(context, course);
            }
            watch.add(context, !course.dry().isEmpty());
        }
    }

    private static void show(SolverContext context, Simulation.Course course) {
        List<Reservoir> tanks = course.tanks();
        Map<String, Node> own = context.graph().all(Reservoir.class).stream()
                .collect(Collectors.toMap(Node::getId, tank -> tank, (one, other) -> one));
        course.dry()
                .forEach((tank, time) -> context.report(Finding.design(
                                context.graph().isSimulated() ? Finding.Severity.WARNING : Finding.Severity.ERROR,
                                MESSAGES,
                                "reservoir-runs-dry",
                                Fields.name(tank),
                                Simulation.clock(time))
                        .at(own.get(tank.getId()))));

        double[] hours =
                course.times().stream().mapToDouble(time -> time / 3600.0).toArray();
        context.add(new Chart(
                MESSAGES.text(tanks.size() > MOST_CHARTED ? "levels.some" : "levels", MOST_CHARTED),
                new Chart.Axis(MESSAGES.text("column.time_h"), Unit.HOUR),
                new Chart.Axis(MESSAGES.text("levels.axis"), Unit.METRE),
                IntStream.range(0, Math.min(MOST_CHARTED, tanks.size()))
                        .mapToObj(tank -> new Chart.Series(
                                Text.of(tanks.get(tank).getId()),
                                Chart.Look.SOLID,
                                hours,
                                depths(course, tank).toArray()))
                        .toList()));
        Rows rows = new Rows(MESSAGES, "simulation.tanks", tanks.size(), String::valueOf);
        context.add(rows.table(List.of(
                rows.names("id", tank -> tanks.get(tank).getId())
                        .labelled(Fields.label(RamalPackage.Literals.RESERVOIR)),
                rows.numbers(
                        "useful_depth_m",
                        Unit.METRE,
                        tank -> tanks.get(tank).getMaxDepth() - minDepth(tanks.get(tank))),
                rows.numbers(
                                "lowest_m",
                                Unit.METRE,
                                tank -> depths(course, tank).min().orElseThrow())
                        .flagging(tank -> course.dry().containsKey(tanks.get(tank))),
                rows.numbers(
                        "highest_m",
                        Unit.METRE,
                        tank -> depths(course, tank).max().orElseThrow()),
                rows.numbers(
                                "dry_h",
                                Unit.HOUR,
                                tank -> course.dry().containsKey(tanks.get(tank))
                                        ? course.dry().get(tanks.get(tank)) / 3600.0
                                        : Double.NaN)
                        .withGaps())));
        int count = tanks.size();
        Rows levels =
                new Rows(MESSAGES, "simulation.levels", (int) (course.duration() / 3600 + 1) * count, String::valueOf);
        context.publish(levels.table(List.of(
                levels.numbers("time_h", Unit.HOUR, row -> row / count),
                levels.names("tank", row -> tanks.get(row % count).getId()),
                levels.numbers("head_m", Unit.METRE, row -> course.head(row % count, row / count * 3600L)))));
    }

    /** Names the junctions that went without water. */
    public static Finding unserved(Simulation.Course course) {
        return Finding.design(
                Finding.Severity.WARNING,
                MESSAGES,
                "nodes-unserved",
                Simulation.clock(Collections.min(course.unserved().values())),
                Text.listing(
                        course.unserved().keySet().stream().map(Node::getId).toList()));
    }

    private static double minDepth(Reservoir tank) {
        return Objects.requireNonNullElse(tank.getMinDepth(), 0.0);
    }

    /** Above the minimum level. */
    private static DoubleStream depths(Simulation.Course course, int tank) {
        double bottom = SimulatedNetwork.elevation(course.tanks().get(tank))
                + minDepth(course.tanks().get(tank));
        return course.heads().stream().mapToDouble(heads -> Math.max(0, heads[tank] - bottom));
    }
}
