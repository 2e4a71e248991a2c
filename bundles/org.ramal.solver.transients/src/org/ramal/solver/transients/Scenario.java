package org.ramal.solver.transients;

import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_AIR;
import static org.ramal.model.RamalPackage.Literals.PUMP__VESSEL_ORIFICE;
import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.hydraulics.hammer.AirVessel;
import org.ramal.hydraulics.hammer.Boundary;
import org.ramal.hydraulics.hammer.Characteristics;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.hydraulics.hammer.PumpStation;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;

/** The event and the protection, as what stands at the two ends of the main. */
final class Scenario {
    /** Of a sharp-edged orifice. */
    private static final double DISCHARGE_COEFFICIENT = 0.6;

    private static final int WAVE_PERIODS = 6;
    private static final int VESSEL_PERIODS = 2;

    private final TransientParameters.Event event;
    private final Boundary start;
    private final Boundary end;
    private final boolean estimated;
    private AirVessel vessel;
    private double duration;

    Scenario(SolverContext context, Duty duty, SimulatedMain line) throws InputException {
        event = context.get(TransientParameters.EVENT);
        Boundary outlet = Boundary.reservoir(line.outlet());
        if (event == TransientParameters.Event.PUMP_TRIP) {
            PumpStation station = duty.station(line.startHead(), true);
            start = station;
            // A short main stops as a rigid column, which takes many periods of its waves.
            double lift = Math.max(1, line.startHead() - station.level());
            duration = station.halfSpeedTime() + 2 * line.sum(Mesh.Segment::inertia) * line.flow() / lift;
        } else if (event == TransientParameters.Event.FLOW_CUT) {
            duration = context.get(TransientParameters.CLOSING_TIME);
            start = Boundary.linearCut(line.flow(), duration);
        } else {
            duration = context.get(TransientParameters.CLOSING_TIME);
            start = duty.station(line.startHead(), false);
            double area = line.segments().get(line.parts().size() - 1).area();
            outlet = Boundary.closingValve(
                    line.outlet(), context.get(TransientParameters.VALVE_K) * Water.velocityHead(1 / area), duration);
        }
        end = outlet;
        estimated = duty.isEstimated();
        duration += WAVE_PERIODS * 4 * line.sum(Mesh.Segment::travel);
        context.add(new Paragraph(MESSAGES.text("event." + TransientParameters.EVENT.store(event))));
        addVessel(context, line);
    }

    private void addVessel(SolverContext context, SimulatedMain line) throws InputException {
        Pump pump = line.pump();
        Optional<Figure> air = context.optional(pump, PUMP__VESSEL_AIR, "V_0");
        if (air.isEmpty()) {
            if (pump.getVesselOrifice() != null) {
                context.report(
                        Finding.design(Finding.Severity.WARNING, MESSAGES, "vessel-without-air", Fields.name(pump))
                                .at(pump));
            }
            return;
        }
        double exponent = context.get(TransientParameters.EXPONENT);
        double resistance = context.optional(pump, PUMP__VESSEL_ORIFICE, "d")
                .map(bore -> Water.velocityHead(1 / (DISCHARGE_COEFFICIENT * Water.area(bore.si()))))
                .orElse(0.0);
        double vacuum = line.ground(0) - line.atmosphere();
        vessel = new AirVessel(air.get().si(), line.startHead(), vacuum, exponent, resistance);
        // At rest the air has the reservoir's head, so it is larger and softer than while the pump runs.
        double resting = Math.max(1, line.outlet() - vacuum);
        double volume = air.get().si() * Math.pow(Math.max(1, (line.startHead() - vacuum) / resting), 1 / exponent);
        duration += VESSEL_PERIODS
                * 2
                * Math.PI
                * Math.sqrt(line.sum(Mesh.Segment::inertia) * volume / (exponent * resting));
    }

    Characteristics begin(SimulatedMain line, Stations stations) {
        return new Characteristics(stations.mesh(), line.flow(), line.outlet(), stations.floors(), start, end, vessel);
    }

    /** Long enough, as a rule, for the extremes to have passed. */
    double duration() {
        return duration;
    }

    boolean actsAtEnd() {
        return event == TransientParameters.Event.VALVE_CLOSURE;
    }

    boolean isEstimated() {
        return estimated;
    }

    Optional<AirVessel> vessel() {
        return Optional.ofNullable(vessel);
    }
}
