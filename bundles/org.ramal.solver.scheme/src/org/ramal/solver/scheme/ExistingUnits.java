package org.ramal.solver.scheme;

import static org.ramal.model.RamalPackage.Literals.PUMP__FLOW;
import static org.ramal.model.RamalPackage.Literals.PUMP__MOTOR_CV;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__SHAFT;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__CONTACT_VOLUME;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__FILTER_AREA;
import static org.ramal.model.RamalPackage.Literals.TREATMENT_PLANT__WASH_VOLUME;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Graph;
import org.ramal.text.Text;

/** A unit that exists is only checked where its sizes are typed. Otherwise it would get sizes that nobody is going to build. */
final class ExistingUnits {
    private ExistingUnits() {}

    static void check(SolverContext context) {
        Graph graph = context.graph();
        graph.all(Pump.class).stream()
                .filter(pump -> pump.isExisting() && pump.getModel() == null)
                .forEach(pump -> require(context, pump, PUMP__FLOW, PUMP__MOTOR_CV));
        graph.all(Pump.class).stream()
                .filter(pump -> pump.isExisting() && pump.isAutomaticRiser() && pump.getFrom() instanceof Well)
                .forEach(pump -> require(context, pump, RamalPackage.Literals.PUMP__RISER));
        graph.all(Reservoir.class).stream()
                .filter(tank -> tank.isExisting() && tank.isAutomaticDiameter())
                .forEach(tank -> require(context, tank, RamalPackage.Literals.RESERVOIR__DIAMETER));
        graph.all(Reservoir.class).stream()
                .filter(Reservoir::isExisting)
                .forEach(tank -> require(context, tank, RESERVOIR__VOLUME, RESERVOIR__SHAFT));
        graph.all(TreatmentPlant.class).stream()
                .filter(TreatmentPlant::isExisting)
                .forEach(plant -> require(
                        context,
                        plant,
                        TREATMENT_PLANT__FILTER_AREA,
                        TREATMENT_PLANT__WASH_VOLUME,
                        TREATMENT_PLANT__CONTACT_VOLUME));
    }

    private static void require(SolverContext context, Element unit, EStructuralFeature... sizes) {
        List<Text> absent = Stream.of(sizes)
                .filter(size -> !unit.eIsSet(size))
                .map(Fields::label)
                .toList();
        if (!absent.isEmpty()) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            BalanceSolver.MESSAGES,
                            "existing-unsized",
                            Fields.name(unit),
                            Text.join("; ", absent))
                    .at(unit));
        }
    }
}
