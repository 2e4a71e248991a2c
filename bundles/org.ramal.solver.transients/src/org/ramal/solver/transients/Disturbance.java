package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.hammer.AirVessel;
import org.ramal.hydraulics.hammer.Boundary;
import org.ramal.hydraulics.hammer.Characteristics;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.hydraulics.hammer.NonSlamValve;
import org.ramal.hydraulics.hammer.PumpStation;

/** The event, as what stands at the two ends of the main. */
final class Disturbance {
    /** Of a sharp-edged orifice. */
    static final double DISCHARGE_COEFFICIENT = 0.6;

    private static final int WAVE_PERIODS = 6;
    private static final int VESSEL_PERIODS = 2;

    private final TransientParameters.Event event;
    /** Null where the flow is cut. */
    private final PumpStation station;
    /** The steady head that the station was drawn for. */
    private final double stationHead;

    private final boolean estimated;
    private final SimulatedMain line;
    private final Boundary start;
    private final Boundary end;
    private final double exponent;
    private double duration;

    private Disturbance(
            SolverContext context, SimulatedMain line, PumpStation station, double stationHead, boolean estimated)
            throws InputException {
        this.line = line;
        this.station = station;
        this.stationHead = stationHead;
        this.estimated = estimated;
        event = context.get(TransientParameters.EVENT);
        Boundary outlet = Boundary.reservoir(line.outlet());
        if (event == TransientParameters.Event.PUMP_TRIP) {
            // A short main stops as a rigid column, which takes many periods of its waves.
            double lift = Math.max(1, line.startHead() - station.level());
            duration = station.halfSpeedTime() + 2 * line.sum(Mesh.Segment::inertia) * line.flow() / lift;
        } else {
            duration = context.get(TransientParameters.CLOSING_TIME);
        }
        if (event == TransientParameters.Event.VALVE_CLOSURE) {
            double area = line.segments().get(line.parts().size() - 1).area();
            outlet = Boundary.closingValve(
                    line.outlet(), context.get(TransientParameters.VALVE_K) * Water.velocityHead(1 / area), duration);
        }
        start = station == null ? Boundary.linearCut(line.flow(), duration) : pumps();
        end = outlet;
        duration += WAVE_PERIODS * 4 * line.sum(Mesh.Segment::travel);
        exponent = line.protection().air() > 0 ? context.get(TransientParameters.EXPONENT) : 1;
        duration += VESSEL_PERIODS * vesselPeriod();
    }

    static Disturbance of(SolverContext context, Duty duty, SimulatedMain line) throws InputException {
        TransientParameters.Event event = context.get(TransientParameters.EVENT);
        PumpStation station = event == TransientParameters.Event.FLOW_CUT
                ? null
                : duty.station(line.startHead(), event == TransientParameters.Event.PUMP_TRIP);
        Disturbance made = new Disturbance(context, line, station, line.startHead(), duty.isEstimated());
        context.add(new Paragraph(MESSAGES.text("event." + TransientParameters.EVENT.store(event))));
        return made;
    }

    /** The same event on a variant of the main. */
    Disturbance on(SolverContext context, SimulatedMain other) throws InputException {
        return new Disturbance(context, other, station, stationHead, estimated);
    }

    /** Other pipes ask another head for the same flow, and the curve is scaled to give it. */
    private Boundary pumps() {
        if (line.startHead() == stationHead) {
            return station;
        }
        double level = station.level();
        double scale = Math.max(1, line.startHead() - level) / Math.max(1, stationHead - level);
        return (time, head, slope) ->
                station.flow(time, stationHead + (head - line.startHead()) / scale, slope / scale);
    }

    private double vacuum() {
        return line.ground(0) - line.atmosphere();
    }

    /** At rest the air has the reservoir's head, so it is larger and softer than while the pump runs. */
    private double vesselPeriod() {
        double resting = Math.max(1, line.outlet() - vacuum());
        double volume =
                line.protection().air() * Math.pow(Math.max(1, (line.startHead() - vacuum()) / resting), 1 / exponent);
        return 2 * Math.PI * Math.sqrt(line.sum(Mesh.Segment::inertia) * volume / (exponent * resting));
    }

    Optional<AirVessel> newVessel() {
        Protection devices = line.protection();
        double resistance = devices.orifice() > 0
                ? Water.velocityHead(1 / (DISCHARGE_COEFFICIENT * Water.area(devices.orifice())))
                : 0;
        return devices.air() > 0
                ? Optional.of(new AirVessel(devices.air(), line.startHead(), vacuum(), exponent, resistance))
                : Optional.empty();
    }

    /** @param vessel null where there is none */
    Characteristics begin(Stations stations, AirVessel vessel) {
        Characteristics state =
                new Characteristics(stations.mesh(), line.flow(), line.outlet(), stations.floors(), start, end, vessel);
        if (line.protection().outlet() > 0) {
            // Valves that fall on one node let the air out side by side.
            line.airValves().stream()
                    .collect(Collectors.groupingBy(stations::valveNode, Collectors.counting()))
                    .forEach((node, count) -> state.fit(
                            node, new NonSlamValve(line.protection().outlet() * Math.sqrt(count), line.atmosphere())));
        }
        return state;
    }

    /** Long enough, as a rule, for the extremes to have passed. */
    double duration() {
        return duration;
    }

    boolean actsAtEnd() {
        return event == TransientParameters.Event.VALVE_CLOSURE;
    }

    boolean isPumpTrip() {
        return event == TransientParameters.Event.PUMP_TRIP;
    }

    boolean isEstimated() {
        return estimated;
    }

    /** Whether the simulation knows more than the hand formulas do: a protection, or the real pump. */
    boolean outweighsHand(Protection devices) {
        return isPumpTrip() && line.unknown().isEmpty() && (!estimated || !devices.isEmpty());
    }
}
