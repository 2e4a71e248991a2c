package org.ramal.edit.proposal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.ElementKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.key.SizingKeys;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.edit.graph.Elements;
import org.ramal.edit.graph.Scene;
import org.ramal.edit.graph.Splitting;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.ValveKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;
import org.ramal.model.internal.common.GroundLine;

/** Turns the sizing solver's tables into edits of a system. */
final class ProposalEdits {
    /** A shorter piece is not worth a joint, and goes to the larger size. */
    private static final double SHORTEST_PIECE = 1;

    private ProposalEdits() {}

    private static String text(Table table, ColumnKey column, int row) {
        return table.column(column).text(row, Locale.ROOT);
    }

    private static Node byId(WaterSystem system, String id) {
        return system.getNodes().stream()
                .filter(node -> node.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Pipe> pipes(WaterSystem system) {
        return system.getLinks().stream()
                .filter(Pipe.class::isInstance)
                .collect(Collectors.toMap(Link::getId, Pipe.class::cast));
    }

    /** Puts in reducing valves or tanks. From the last, so that each cut leaves the distances before it true. */
    static void addControls(WaterSystem system, Table valves, Map<String, String> overrides) {
        Map<String, Pipe> pipes = pipes(system);
        Elements elements = new Elements(system, overrides);
        for (int row = valves.rows() - 1; row >= 0; row--) {
            Pipe pipe = pipes.get(text(valves, Columns.ID, row));
            boolean forward = pipe.getFrom().getId().equals(text(valves, Columns.FROM, row));
            Scene scene = new Scene(system);
            double distance = valves.column(Columns.DISTANCE).number(row);
            int lots = (int) Math.round(pipe.getLots() * distance / Measures.length(pipe));
            Splitting.Cut cut = cut(scene, elements, pipe, forward, distance, lots);
            cut.node().setGround(valves.column(Columns.GROUND).number(row));
            if (valves.is(SizingKeys.TANKS)) {
                elements.convert(cut.node(), RamalPackage.Literals.BREAK_PRESSURE_TANK, true);
            } else {
                Splitting.insert(elements, cut, !forward, Splitting.valve(ValveKind.PRESSURE_REDUCING))
                        .setSetting(valves.column(Columns.SETTING_PRESSURE).number(row));
            }
            pipes.put(pipe.getId(), forward ? pipe : cut.second());
        }
    }

    /** @param lots how many of the pipe's lots stay upstream of the cut */
    private static Splitting.Cut cut(
            Scene scene, Elements elements, Pipe pipe, boolean forward, double distance, int lots) {
        double share = forward ? distance / Measures.length(pipe) : 1 - distance / Measures.length(pipe);
        double ground = GroundLine.of(pipe).at(share * Measures.length(pipe));
        Splitting.Cut cut = Splitting.split(scene, elements, pipe, share, forward ? lots : pipe.getLots() - lots);
        cut.node().setSurveyedGround(ground);
        return cut;
    }

    /** What cannot be shared exactly goes to the larger piece, upstream, so that the loss stays within what was planned. */
    private static void favourLarger(Pipe larger, Pipe rest) {
        larger.getFittings().addAll(rest.getFittings());
        if (rest.getMinorLoss() != null) {
            larger.setMinorLoss(rest.getMinorLoss());
            rest.setMinorLoss(null);
        }
    }

    /** Says whether there was anything to adopt. */
    static boolean adopt(WaterSystem system, SystemResults sized, Map<String, String> overrides) {
        Map<String, Pipe> pipes = pipes(system);
        Map<String, PipeType> types = ((Project) system.eContainer())
                .getPipeTypes().stream().collect(Collectors.toMap(PipeType::getId, type -> type));
        List<Table> tables = sized.sections().stream()
                .flatMap(section -> section.tables().stream())
                .filter(table -> table.is(SizingKeys.PIECES) || table.is(SizingKeys.MAIN_PIPES))
                .toList();
        Elements elements = new Elements(system, overrides);
        Scene uncut = new Scene(system);
        for (Table table : tables) {
            for (int row = 0; row < table.rows(); ) {
                String id = text(table, Columns.ID, row);
                Pipe rest = pipes.get(id);
                boolean forward = table.findColumn(Columns.FROM).isEmpty()
                        || rest.getFrom().getId().equals(text(table, Columns.FROM, row));
                for (int first = row; row < table.rows() && id.equals(text(table, Columns.ID, row)); row++) {
                    if (rest == null) {
                        continue;
                    }
                    Pipe piece = rest;
                    double length = row + 1 < table.rows() && id.equals(text(table, Columns.ID, row + 1))
                            ? Math.ceil(table.column(Columns.LENGTH).number(row) / SHORTEST_PIECE) * SHORTEST_PIECE
                            : Double.POSITIVE_INFINITY;
                    rest = null;
                    if (length + SHORTEST_PIECE <= Measures.length(piece)) {
                        int lots = (int) Math.ceil(piece.getLots() * (length / Measures.length(piece)));
                        Splitting.Cut cut =
                                cut(row == first ? uncut : new Scene(system), elements, piece, forward, length, lots);
                        // A joint is no consumer, and a pipe that supplies some is checked along its profile.
                        cut.node().setMinPressure(0.0);
                        rest = forward ? cut.second() : piece;
                        piece = forward ? piece : cut.second();
                        favourLarger(piece, rest);
                    }
                    piece.setType(types.get(text(table, Columns.TYPE, row)));
                    Settings.put(piece.getParameters(), ElementKeys.SIZING_MARK.name(), text(table, Columns.MARK, row));
                }
            }
        }
        sized.figure(SizingKeys.SHAFT).ifPresent(shaft -> {
            String source = text(sized.table(SizingKeys.SHAFTS).orElseThrow(), Columns.RESERVOIR, 0);
            Reservoir reservoir = (Reservoir) byId(system, source);
            double rise = shaft.value()
                    - sized.figure(ReservoirKeys.SHAFT, byId(sized.system(), source))
                            .orElseThrow()
                            .value();
            reservoir.setShaft(shaft.value());
            Optional.ofNullable(reservoir.getInletLevel()).ifPresent(inlet -> reservoir.setInletLevel(inlet + rise));
        });
        return !tables.isEmpty();
    }
}
