package org.ramal.solver.transients;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.AirValves;

/**
 * The devices on a main, in SI. Zero stands for what is absent or not given.
 *
 * @param volume the whole vessel's
 * @param air in the vessel while the pump runs
 * @param valves the distances of the air valves
 * @param outlet the bore through which non-slam valves let the air out
 */
record Protection(double volume, double air, double orifice, SortedSet<Double> valves, double outlet) {
    static final Protection NONE = new Protection(0, 0, 0, Collections.emptySortedSet(), 0);

    static Protection of(SolverContext context, Pump pump, double length) throws InputException {
        double air = read(context, pump, RamalPackage.Literals.PUMP__VESSEL_AIR, "V_0");
        SortedSet<Double> valves = AirValves.of(pump, length);
        double outlet = valves.isEmpty() ? 0 : read(context, pump, RamalPackage.Literals.PUMP__AIR_VALVE_OUTLET, "d_s");
        if (air > 0) {
            return new Protection(
                    read(context, pump, RamalPackage.Literals.PUMP__VESSEL_VOLUME, "V_t"),
                    air,
                    read(context, pump, RamalPackage.Literals.PUMP__VESSEL_ORIFICE, "d"),
                    valves,
                    outlet);
        }
        if (pump.getVesselOrifice() != null || pump.getVesselVolume() != null) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            TransientParameters.MESSAGES,
                            "vessel-without-air",
                            Fields.name(pump))
                    .at(pump));
        }
        return new Protection(0, 0, 0, valves, outlet);
    }

    private static double read(SolverContext context, Pump pump, EAttribute attribute, String symbol)
            throws InputException {
        return context.optional(pump, attribute, symbol).map(Figure::si).orElse(0.0);
    }

    boolean isEmpty() {
        return air == 0 && valves.isEmpty();
    }

    Protection withVessel(double whole, double cushion, double bore) {
        return new Protection(whole, cushion, bore, valves, outlet);
    }

    Protection withValve(double distance, double bore) {
        SortedSet<Double> more = new TreeSet<>(valves);
        more.add(distance);
        return new Protection(volume, air, orifice, more, bore);
    }
}
