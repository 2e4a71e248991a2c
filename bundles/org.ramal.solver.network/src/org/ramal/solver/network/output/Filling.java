package org.ramal.solver.network.output;

import static org.ramal.solver.network.NetworkParameters.MESSAGES;

import java.util.Arrays;
import java.util.List;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Table;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.GradeProfile;
import org.ramal.solver.common.Leg;
import org.ramal.solver.common.LossSteps;
import org.ramal.solver.common.Rows;
import org.ramal.solver.network.flow.Network;
import org.ramal.solver.network.flow.PumpedStates;
import org.ramal.solver.network.flow.Solved;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The pipes of the zones whose reservoirs are filled through them, at the minimum hour with the pumps running. */
public final class Filling {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;
    private static final String TABLE = "network.filling";

    private final Solved solved;
    private final Network network;
    private final PumpedStates states;

    public Filling(Solved solved) {
        this.solved = solved;
        network = solved.network;
        states = solved.states;
    }

    private String key(int at, String name) {
        return TABLE + "[id=" + network.link(at).getId() + "]." + name;
    }

    private int upstream(int at) {
        return states.minimumHourFlow(at) >= 0 ? solved.parent(at) : at;
    }

    private int downstream(int at) {
        return states.minimumHourFlow(at) >= 0 ? at : solved.parent(at);
    }

    private Figure flow(int at) {
        return Figure.of(
                key(at, "flow_lps"),
                MESSAGES.text("filling-flow", network.link(at).getId()),
                "Q",
                Unit.LITRE_PER_SECOND.fromSi(states.fillingFlow(at)),
                Unit.LITRE_PER_SECOND);
    }

    LossSteps steps(int at) {
        return new LossSteps(
                key(at, ""),
                "network.reaches[id=" + network.link(at).getId() + "].",
                solved.solution.conduit(at),
                flow(at));
    }

    private Figure loss(int at) {
        return steps(at).loss(key(at, "loss_m"), solved.pipe(at), network.data.minorLoss[at]);
    }

    /** From a pump's outlet to its reservoir. A pipe that carries water the other way gives head back. */
    public Figure lossesFrom(Pump pump, Figure level) {
        int outlet = states.position(pump.getTo());
        Text label = MESSAGES.text("filling-losses", pump.getId());
        return Figure.of(
                        "heads[id=" + pump.getId() + "].network_loss_m",
                        label,
                        "h_r",
                        states.minimumHourHead(outlet) - level.value(),
                        Unit.METRE)
                .summing(() -> Arrays.stream(states.way(outlet))
                        .filter(at -> network.link(at) instanceof Pipe)
                        .mapToObj(at -> upstream(at) == at
                                ? loss(at)
                                : Figure.derive(key(at, "gain_m"), label, "h = -h_f", Unit.METRE, loss(at).as("h_f")))
                        .toList())
                .named("heads.network_loss_m", label);
    }

    /** A row for each of these positions, in the direction of its flow. */
    Table table(int[] at) {
        Rows rows = new Rows(
                MESSAGES, TABLE, at.length, row -> "id=" + network.link(at[row]).getId());
        return rows.table(List.of(
                rows.names("id", row -> network.link(at[row]).getId()),
                rows.names("from", row -> network.node(upstream(at[row])).getId()),
                rows.names("to", row -> network.node(downstream(at[row])).getId()),
                rows.figures("length_m", Unit.METRE, row -> Givens.length(solved.pipe(at[row]))),
                rows.dn(Arrays.stream(at).mapToObj(solved::type).toList()),
                rows.figures("flow_lps", Unit.LITRE_PER_SECOND, row -> flow(at[row])),
                rows.figures(
                                "velocity_ms",
                                Unit.METRE_PER_SECOND,
                                row -> steps(at[row]).velocity())
                        .labelled(MESSAGES.text("brief.velocity")),
                rows.figures(
                                "unit_loss_m_km",
                                Unit.METRE_PER_KILOMETRE,
                                row -> steps(at[row]).unitLoss())
                        .labelled(MESSAGES.text("brief.unit-loss")),
                rows.figures("loss_m", Unit.METRE.withDecimals(3), row -> loss(at[row]))
                        .labelled(MESSAGES.text("brief.loss")),
                rows.numbers("head_m", Unit.METRE, row -> states.minimumHourHead(downstream(at[row])))
                        .withGaps(),
                rows.numbers("upstream_pressure_m", PRESSURE, row -> pressure(upstream(at[row])))
                        .withGaps()
                        .under(MESSAGES.text("group.pressure"), MESSAGES.text("brief.up")),
                rows.numbers("pressure_m", PRESSURE, row -> pressure(downstream(at[row])))
                        .withGaps()
                        .under(MESSAGES.text("group.pressure"), MESSAGES.text("brief.down"))));
    }

    double pressure(int at) {
        return states.minimumHourHead(at) - network.ground[at];
    }

    /** From a pump to its reservoir, as the filling has it. */
    List<GradeProfile.Part> profile(Pump pump) {
        return Arrays.stream(states.way(states.position(pump.getTo())))
                .filter(at -> network.link(at) instanceof Pipe)
                .mapToObj(at -> new GradeProfile.Part(
                        new Leg(solved.pipe(at), network.node(at), network.node(solved.parent(at))),
                        solved.type(at),
                        states.minimumHourHead(at),
                        states.minimumHourHead(solved.parent(at)),
                        solved.staticHead(solved.parent(at)),
                        states.highestHead(at)))
                .toList();
    }
}
