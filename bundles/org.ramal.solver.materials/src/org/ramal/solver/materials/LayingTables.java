package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.Articles.Offer;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Link;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.solver.common.Rows;
import org.ramal.text.Unit;

/** The mains station by station, and the pieces joint by joint. The profiles and the diagrams of the nodes are drawn from these tables. */
final class LayingTables {
    private record Station(LaidPipe pipe, int index) {
        LaidPipe.Level level() {
            return pipe.stations().get(index);
        }
    }

    /** @param assembly the one whose parts are bought in its place, or empty */
    private record Fitted(
            Site site, Joints.Seat seat, Item item, String kind, int dn, int otherDn, int count, String assembly) {}

    private LayingTables() {}

    static void profile(SolverContext context, Map<Pipe, LaidPipe> laid) throws InputException {
        List<Station> all = context.system().getLinks().stream()
                .map(laid::get)
                .filter(Objects::nonNull)
                .flatMap(pipe -> IntStream.range(0, pipe.stations().size()).mapToObj(index -> new Station(pipe, index)))
                .toList();
        if (all.isEmpty()) {
            return;
        }
        double bed = context.get(Trenches.BED);
        Unit fine = Unit.METRE.withDecimals(3);
        IntToDoubleFunction ground = row -> all.get(row).level().ground();
        IntToDoubleFunction invert =
                row -> all.get(row).level().crown() - all.get(row).pipe().outer();
        Rows rows = new Rows(MESSAGES, "materials.profile", all.size(), String::valueOf);
        context.publish(rows.table(List.of(
                rows.names("pipe_id", row -> all.get(row).pipe().pipe().getId()),
                rows.numbers(
                        "distance_m", Unit.METRE, row -> all.get(row).level().distance()),
                rows.numbers("ground_m", fine, ground),
                rows.numbers("crown_m", fine, row -> all.get(row).level().crown()),
                rows.numbers("invert_m", fine, invert),
                rows.numbers("invert_depth_m", fine, row -> ground.applyAsDouble(row) - invert.applyAsDouble(row)),
                rows.numbers(
                        "trench_depth_m", fine, row -> ground.applyAsDouble(row) - invert.applyAsDouble(row) + bed),
                rows.numbers(
                        "slope_pct",
                        Unit.PERCENT.withDecimals(2),
                        row -> 100 * all.get(row).pipe().slope(all.get(row).index())))));
    }

    static void joints(SolverContext context, Takeoff takeoff) {
        List<Fitted> all = new ArrayList<>();
        Map<Offer, List<Offer>> rings = new HashMap<>();
        for (Takeoff.Placed each : takeoff.placed) {
            boolean expands = takeoff.expands(each.piece());
            all.add(fitted(each, each.piece(), expands ? each.piece().kind() : ""));
            if (!expands) {
                rings.computeIfAbsent(each.piece(), takeoff.joints::rings)
                        .forEach(ring -> all.add(fitted(each, ring, "")));
            }
        }
        takeoff.surgeValves.forEach(valve -> all.add(new Fitted(
                valve.site(), Joints.Seat.IN_LINE, valve.item(), "surge-valve", valve.dn(), valve.dn(), 1, "")));
        Rows rows = new Rows(MESSAGES, "materials.joints", all.size(), String::valueOf);
        context.publish(rows.table(List.of(
                rows.numbers(
                        "joint", Unit.COUNT, row -> takeoff.number(all.get(row).site())),
                MaterialsTables.ids(
                        rows,
                        "nodes",
                        Node.class,
                        row -> Stream.of(all.get(row).site().place())),
                MaterialsTables.ids(
                        rows,
                        "links",
                        Link.class,
                        row -> Stream.of(all.get(row).site().place())),
                rows.numbers(
                                "distance_m",
                                Unit.METRE,
                                row -> all.get(row).site().distance())
                        .withGaps(),
                rows.names("plane", row -> all.get(row).site().plane().name().toLowerCase(Locale.ROOT)),
                rows.names("arm", row -> all.get(row).seat().arm().name().toLowerCase(Locale.ROOT)),
                rows.numbers("end_dn", Unit.COUNT, row -> all.get(row).seat().endDn()),
                rows.names("item", row -> all.get(row).item().key()),
                rows.words("specification", row -> all.get(row).item().description()),
                rows.names("kind", row -> all.get(row).kind()),
                rows.numbers("dn", Unit.COUNT, row -> all.get(row).dn()),
                rows.numbers("other_dn", Unit.COUNT, row -> all.get(row).otherDn()),
                rows.numbers("quantity", Unit.COUNT, row -> all.get(row).count()),
                rows.names("unit", row -> all.get(row).item().unit()),
                rows.names("group_key", row -> all.get(row).assembly()))));
    }

    private static Fitted fitted(Takeoff.Placed at, Offer piece, String assembly) {
        return new Fitted(
                at.site(), at.seat(), Item.of(piece), piece.kind(), piece.dn(), piece.otherDn(), at.count(), assembly);
    }
}
