package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ramal.core.key.Columns;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SchemeKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.Element;
import org.ramal.model.PipeType;
import org.ramal.model.Reservoir;
import org.ramal.model.Stage;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Lists the reservoirs with their inlets, and the break-pressure tanks. */
record Tanks(SolverContext context, Takeoff takeoff) {
    void count() throws InputException {
        inlets();
        for (Reservoir reservoir : context.graph().all(Reservoir.class)) {
            if (!reservoir.isExisting()) {
                reservoir(reservoir);
            }
        }
        context.graph()
                .all(BreakPressureTank.class)
                .forEach(tank -> add(
                        context.scheme().mainAt(tank).isPresent() ? Stage.MAIN : Stage.NETWORK,
                        "break-pressure-tank",
                        tank,
                        1,
                        item -> item));
    }

    /** A float valve with a gate valve before it, and the orifice plate where there is head to spare. No table lists the first or the last. */
    private void inlets() throws InputException {
        Table inlets = context.table(SchemeKeys.INLETS).orElseThrow();
        Map<String, Reservoir> reservoirs =
                context.graph().all(Reservoir.class).stream().collect(Collectors.toMap(Reservoir::getId, tank -> tank));
        for (int row = 0; row < inlets.rows(); row++) {
            if (!"float-valve".equals(inlets.column(Columns.CONTROL_KEY).text(row, Locale.ROOT))) {
                continue;
            }
            Reservoir reservoir =
                    reservoirs.get(inlets.column(Columns.RESERVOIR).text(row, Locale.ROOT));
            String typeId = inlets.column(Columns.TYPE).text(row, Locale.ROOT);
            PipeType type = context.project().getPipeTypes().stream()
                    .filter(each -> typeId.equals(each.getId()))
                    .findFirst()
                    .orElse(null);
            if (type == null) {
                takeoff.lack(MESSAGES.text("lack.pipe"), List.of(reservoir));
                continue;
            }
            takeoff.place(Stage.MAIN, reservoir, takeoff.joints.single("gate-valve", Size.of(type)));
            quoted("float-valve:" + type.getDn(), MESSAGES.text("item.float-valve", type.getDn()), reservoir);
            double orifice = inlets.column(Columns.ORIFICE).number(row);
            if (!Double.isNaN(orifice)) {
                quoted(
                        "orifice-plate:" + type.getDn() + "x" + Equipment.plain(Math.round(10 * orifice) / 10.0),
                        MESSAGES.text("item.orifice-plate", type.getDn(), Unit.MILLIMETRE.show(orifice)),
                        reservoir);
            }
        }
    }

    private void quoted(String key, Text description, Element element) {
        takeoff.add(
                Stage.MAIN,
                new Item(key, "", description, "un", false, Double.NaN),
                Takeoff.count(1),
                null,
                List.of(element));
    }

    private void reservoir(Reservoir reservoir) throws InputException {
        Optional<Figure> volume = context.figure(ReservoirKeys.VOLUME, reservoir);
        Optional<Figure> shaft = context.figure(ReservoirKeys.SHAFT, reservoir);
        String size = volume.map(figure -> Equipment.plain(figure.value())).orElse(reservoir.getId())
                + shaft.map(figure -> "x" + Equipment.plain(figure.value())).orElse("");
        add(Stage.STORAGE, "reservoir", reservoir, 1, item -> {
            Text named = Text.join(
                    ", ", List.of(item.description(), volume.map(Figure::shown).orElse(Text.of(reservoir.getId()))));
            return item.sized(
                    size,
                    shaft.map(figure -> figure.value() > 0
                                    ? MESSAGES.text("item.reservoir", named, figure.shown())
                                    : MESSAGES.text("item.reservoir-on-ground", named))
                            .orElse(named));
        });
    }

    private void add(Stage stage, String kind, Element element, int count, UnaryOperator<Item> sizing) {
        takeoff.unsized(kind, List.of(element))
                .map(sizing)
                .ifPresent(item -> takeoff.add(stage, item, Takeoff.count(count), null, List.of(element)));
    }
}
