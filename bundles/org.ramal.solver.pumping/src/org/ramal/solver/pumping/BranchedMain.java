package org.ramal.solver.pumping;

import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.MainTree;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Throttle;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** What a main of several pumps or outlets has besides its pumps' steps: its heads and classes, its other states, and its branches. */
record BranchedMain(SolverContext context, MainDesign design) {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    /** Goes on in the section of the main's last pump, and then begins one for each branch and inlet. */
    void add(Collection<Way> ofPumps) throws InputException {
        context.add(new Heading(1, MESSAGES.text("heading.whole-main")));
        context.add(new Paragraph(MESSAGES.text("whole-main")));
        design.surge().ifPresent(context::add);
        design.shutOff().ifPresent(level -> context.add(level.named("pumping.shutoff_level_m", level.label())));
        Figure highest = context.add(design.highestStillLevel());
        Table pipes = pipes(highest.value());
        context.add(pipes);
        new MainStates(context, design).add();

        Map<Link, Way> branches = new LinkedHashMap<>();
        Way.branches(design, ofPumps).stream()
                .filter(way -> !way.pipes().isEmpty())
                .forEach(way -> branches.put(way.last(), way));
        Map<Link, MainDesign.Outlet> inlets = new LinkedHashMap<>();
        design.outlets.stream()
                .filter(outlet -> outlet.inlet() != null && design.main.hasFloatValves())
                .forEach(outlet -> inlets.put(outlet.inlet().link(), outlet));
        for (Link link : Stream.concat(branches.keySet().stream(), inlets.keySet().stream())
                .distinct()
                .toList()) {
            context.beginSection(link);
            if (branches.containsKey(link)) {
                addBranch(branches.get(link));
            }
            if (inlets.containsKey(link)) {
                addInlet(inlets.get(link), pipes, branches.containsKey(link));
            }
        }
    }

    private void addBranch(Way way) throws InputException {
        MainTree tree = design.tree;
        context.add(new Heading(
                1,
                MESSAGES.text(
                        "heading.branch",
                        tree.node(design.upstream(way.links().get(0))).getId(),
                        tree.node(way.end()).getId())));
        MainLosses losses = new MainLosses(context, way, "pumping.branch_");
        context.publish(
                way.outlet().level().named("pumping.delivery_level_m", MESSAGES.text("pumping.delivery_level_m")));
        context.publish(Figure.of(
                "pumping.onward_head_m", MESSAGES.text("pumping.onward_head_m"), "h_ex", way.excess(), Unit.METRE));
        context.add(Figure.derive(
                "pumping.arriving_head_m",
                MESSAGES.text("head-at", tree.node(way.end()).getId()),
                "H = H_0 - h_f - h_l",
                Unit.METRE,
                head(design.upstream(way.links().get(0))).as("H_0"),
                losses.friction,
                losses.minor));
    }

    /** An inlet that has nothing to spare and ends no branch is in its pump's steps already, so it is only published. */
    private void addInlet(MainDesign.Outlet outlet, Table pipes, boolean endsBranch) {
        int pipe = design.tree.pipeBeside(outlet.at());
        Figure arriving = pipe == outlet.at()
                ? Givens.cell(pipes, Columns.HEAD, Arrays.binarySearch(design.tree.pipes(), pipe), "H")
                : head(outlet.at());
        arriving = arriving.named(arriving.key(), head(outlet.at()).label());
        List<Figure> steps = Throttle.steps(
                "pumping",
                arriving,
                outlet.level(),
                outlet.flow(),
                design.steps(pipe).bore());
        steps.forEach(endsBranch || steps.size() > 1 ? context::add : context::publish);
    }

    private Figure head(int at) {
        String id = design.tree.node(at).getId();
        return Figure.of(
                "pumping.nodes[id=" + id + "].head_m", MESSAGES.text("head-at", id), "H", design.heads[at], Unit.METRE);
    }

    private Table pipes(double stillHead) {
        int[] at = design.tree.pipes();
        IntFunction<Pipe> pipe = row -> (Pipe) design.tree.link(at[row]);
        IntToDoubleFunction rating =
                row -> design.types[at[row]] == null ? Double.NaN : Measures.orNaN(design.types[at[row]].getRating());
        IntToDoubleFunction highest = row -> design.highestPressure(at[row], stillHead);
        Rows rows = new Rows(
                MESSAGES,
                "pumping.main_pipes",
                at.length,
                row -> "id=" + pipe.apply(row).getId());
        IntFunction<Figure> loss = row ->
                design.steps(at[row]).loss(rows.cellKey(row, "loss_m"), pipe.apply(row), design.coefficient(at[row]));
        for (int row = 0; row < at.length; row++) {
            if (Limits.exceeds(highest.applyAsDouble(row), rating.applyAsDouble(row))) {
                context.report(Limits.breach(
                        MESSAGES,
                        "pipe-class-exceeded",
                        pipe.apply(row),
                        highest.applyAsDouble(row),
                        rating.applyAsDouble(row),
                        PRESSURE));
            }
        }
        return rows.table(List.of(
                rows.names("id", row -> pipe.apply(row).getId()),
                rows.names("from", row -> design.leg(at[row]).from().getId()),
                rows.names("to", row -> design.leg(at[row]).to().getId()),
                rows.names(
                        "pipe",
                        row -> design.types[at[row]] == null ? Numbers.UNKNOWN : PipeTypes.name(design.types[at[row]])),
                rows.figures("design_lps", Unit.LITRE_PER_SECOND, row -> design.run(at[row]).flow),
                rows.figures("loss_m", Unit.METRE, loss),
                rows.figures("upstream_head_m", Unit.METRE, row -> head(design.upstream(at[row]))),
                rows.figures(
                                "head_m",
                                Unit.METRE,
                                row -> rows.derive(
                                        row,
                                        "head_m",
                                        "H_jus = H_mon - h",
                                        Unit.METRE,
                                        head(design.upstream(at[row])).as("H_mon"),
                                        loss.apply(row)))
                        .labelled(rows.label("downstream_head")),
                rows.numbers("lowest_ground_m", Unit.METRE, row -> design.lowestGround(at[row]))
                        .withGaps(),
                rows.numbers("highest_pressure_m", PRESSURE, highest)
                        .withGaps()
                        .flagging(row -> Limits.exceeds(highest.applyAsDouble(row), rating.applyAsDouble(row))),
                rows.numbers("rating_m", PRESSURE.withDecimals(0), rating).withGaps()));
    }
}
