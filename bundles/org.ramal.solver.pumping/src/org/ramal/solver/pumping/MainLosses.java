package org.ramal.solver.pumping;

import static org.ramal.model.RamalPackage.Literals.PIPE__LENGTH;
import static org.ramal.model.RamalPackage.Literals.PIPE__MINOR_LOSS;
import static org.ramal.solver.pumping.PumpingParameters.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.ramal.core.result.Column;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.Water;
import org.ramal.model.Fitting;
import org.ramal.model.LossType;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.PipeColumns;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The losses along a way of a main, worked out once for each run of pipes that are alike. */
final class MainLosses {
    private static final String MINOR_LOSS = "h_l = ΣK * V^2 / (2 * " + Water.GRAVITY + ")";

    /** What makes pipes alike. The type is null for a pipe that is in no catalogue. */
    private record Likeness(MainDesign.Run run, PipeType type, double bore, double roughness) {}

    final Figure friction;
    final Figure minor;

    private final SolverContext context;
    private final MainDesign design;
    private final List<Integer> pipes;
    /** For each pipe, the prefix of the keys of its run's bore and roughness. */
    private final Map<Integer, String> sections = new HashMap<>();

    /** @param prefix that of the keys of its figures, and with {@code pipes} that of its table */
    MainLosses(SolverContext context, Way way, String prefix) throws InputException {
        this.context = context;
        design = way.design();
        pipes = way.pipes();
        Map<Likeness, List<Integer>> runs = new LinkedHashMap<>();
        for (int at : pipes) {
            context.given(pipe(at), PIPE__LENGTH, "L");
            runs.computeIfAbsent(
                            new Likeness(
                                    design.run(at),
                                    design.types[at],
                                    design.conduits[at].bore(),
                                    design.conduits[at].roughness()),
                            run -> new ArrayList<>())
                    .add(at);
        }
        List<Figure> frictions = new ArrayList<>();
        List<Figure> minors = new ArrayList<>();
        Set<MainDesign.Run> introduced = new HashSet<>();
        for (List<Integer> run : runs.values()) {
            if (introduced.add(design.run(run.get(0)))) {
                introduce(design.run(run.get(0)));
            }
            calculate(
                    runs.size() == 1
                            ? prefix
                            : prefix + "run" + (frictions.size() + 1) + (prefix.endsWith(".") ? "." : "_"),
                    run,
                    frictions,
                    minors);
        }
        friction = total(prefix + "friction_m", "pumping.friction_m", "h_f", frictions);
        minor = total(prefix + "minor_loss_m", "pumping.minor_loss_m", "h_l", minors);
        context.publish(table(prefix + "pipes"));
    }

    private Pipe pipe(int at) {
        return (Pipe) design.tree.link(at);
    }

    /** On a plain main the flow and the economic diameter are the pump's, and stand before. */
    private void introduce(MainDesign.Run run) {
        boolean plain = design.main.isPlainRisingMain();
        if (!plain) {
            context.print(run.flow);
            context.print(run.economic);
        }
        if (run.automatic != null) {
            context.add(new Paragraph(
                    MESSAGES.text(plain ? "automatic" : "automatic.branched", PipeTypes.name(run.automatic))));
        }
    }

    private void calculate(String prefix, List<Integer> run, List<Figure> frictions, List<Figure> minors) {
        int first = run.get(0);
        Conduit conduit = design.conduits[first];
        Text ids = Text.listing(run.stream().map(at -> pipe(at).getId()).toList());
        context.add(new Paragraph(MESSAGES.text("run", ids, name(first), Unit.MILLIMETRE.show(conduit.bore() * 1000))));
        String section = "pumping.pipes[id=" + pipe(first).getId() + "].";
        run.forEach(at -> sections.put(at, section));
        Figure length = Givens.length(
                section + "run_length_m",
                MESSAGES.text("column.length_m"),
                "L",
                run.stream().map(this::pipe).toList());
        LossSteps steps = new LossSteps(prefix, section, conduit, design.run(first).flow);
        steps.all().forEach(context::add);
        frictions.add(context.add(placed(friction(prefix, steps, length), run)));
        printFittings(run);
        minors.add(context.add(placed(minor(prefix, steps, coefficient(section + "run_k", run)), run)));
    }

    /** Names the pipes of a run that is one of several, so that the terms of their sum can be told apart. */
    private Figure placed(Figure loss, List<Integer> run) {
        return run.size() == pipes.size()
                ? loss
                : loss.named(
                        loss.key(),
                        MESSAGES.text(
                                "in-reaches",
                                loss.label(),
                                Text.listing(
                                        run.stream().map(at -> pipe(at).getId()).toList())));
    }

    static Figure friction(String prefix, LossSteps steps, Figure length) {
        return Figure.derive(
                prefix + "friction_m",
                MESSAGES.text("pumping.friction_m"),
                "h_f = J * L",
                Unit.METRE,
                steps.unitLoss().in(Unit.METRE_PER_METRE),
                length);
    }

    private Figure coefficient(int at) {
        return Givens.of(pipe(at), PIPE__MINOR_LOSS, "ΣK", design.coefficient(at))
                .named("minor_k", MESSAGES.text("minor_k"));
    }

    private Figure coefficient(String key, List<Integer> run) {
        return run.size() == 1
                ? coefficient(run.get(0))
                : Figure.of(
                                key,
                                MESSAGES.text("minor_k"),
                                "ΣK",
                                run.stream().mapToDouble(design::coefficient).sum(),
                                Unit.NONE)
                        .summing(() -> run.stream().map(this::coefficient).toList());
    }

    static Figure minor(String prefix, LossSteps steps, Figure sum) {
        return Figure.derive(
                prefix + "minor_loss_m",
                MESSAGES.text("pumping.minor_loss_m"),
                MINOR_LOSS,
                Unit.METRE,
                sum,
                steps.velocity());
    }

    private void printFittings(List<Integer> run) {
        List<Fitting> fittings =
                run.stream().flatMap(at -> pipe(at).getFittings().stream()).toList();
        if (!fittings.isEmpty()) {
            Rows rows = new Rows(MESSAGES, "pumping.fittings", fittings.size(), String::valueOf);
            IntFunction<LossType> type = row -> fittings.get(row).getType();
            context.print(rows.table(List.of(
                    rows.names(
                            "fitting",
                            row -> Objects.requireNonNullElse(
                                    type.apply(row).getName(), type.apply(row).getId())),
                    rows.numbers("count", Unit.COUNT, row -> fittings.get(row).getCount()),
                    rows.numbers("k", Unit.NONE, row -> type.apply(row).getCoefficient()),
                    rows.numbers(
                                    "k_total",
                                    Unit.NONE,
                                    row -> fittings.get(row).getCount()
                                            * type.apply(row).getCoefficient())
                            .summed())));
        }
    }

    private Figure total(String key, String label, String symbol, List<Figure> terms) {
        return terms.size() == 1
                ? terms.get(0)
                : context.add(Shared.total(
                        key,
                        MESSAGES.text(label + (design.main.isPlainRisingMain() ? ".total" : ".way")),
                        symbol,
                        Unit.METRE,
                        terms));
    }

    private String name(int at) {
        return design.types[at] == null ? Numbers.UNKNOWN : PipeTypes.name(design.types[at]);
    }

    private Table table(String key) {
        Rows rows = new Rows(
                MESSAGES, key, pipes.size(), row -> "id=" + pipe(pipes.get(row)).getId());
        IntFunction<Figure> flow = row -> design.run(pipes.get(row)).flow;
        IntFunction<Conduit> conduit = row -> design.conduits[pipes.get(row)];
        IntFunction<LossSteps> steps = row ->
                new LossSteps(rows.cellKey(row, ""), sections.get(pipes.get(row)), conduit.apply(row), flow.apply(row));
        IntFunction<Figure> length = row -> Givens.length(pipe(pipes.get(row)));
        List<PipeType> types = pipes.stream().map(at -> design.types[at]).toList();
        List<Column> columns =
                PipeColumns.of(rows, pipes.stream().map(design::leg).toList(), types, conduit, flow, steps);
        columns.add(rows.figures(
                "friction_m", Unit.METRE, row -> friction(rows.cellKey(row, ""), steps.apply(row), length.apply(row))));
        columns.add(rows.figures(
                "minor_loss_m",
                Unit.METRE,
                row -> minor(rows.cellKey(row, ""), steps.apply(row), coefficient(pipes.get(row)))));
        return rows.table(columns).ofElements(ElementId.Kind.LINK);
    }

    List<PipeType> typesInUse() {
        return pipes.stream()
                .map(at -> design.types[at])
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    List<Pipe> pipes() {
        return pipes.stream().map(this::pipe).toList();
    }

    Figure totalCoefficient(Pump pump) {
        return coefficient("pumping[id=" + pump.getId() + "].minor_k", pipes);
    }
}
