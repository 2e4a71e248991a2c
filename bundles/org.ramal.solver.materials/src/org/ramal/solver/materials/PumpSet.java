package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.key.IntakeKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage;
import org.ramal.model.TappingPoint;
import org.ramal.model.Well;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.Givens;
import org.ramal.text.Unit;

/** A new pump, with the dimensions that its assemblies ask of it. Its duty must have been calculated. */
record PumpSet(SolverContext context, Pump pump, Figure motor, Figure flow, Figure head) {
    /** How far a pump, or the foot of a suction pipe, lies under the dynamic level when its depth is not typed. */
    private static final double SUBMERGENCE_M = 5;

    static Optional<PumpSet> of(SolverContext context, Pump pump) throws InputException {
        Optional<Figure> motor = context.figure(PumpingKeys.MOTOR, pump);
        Optional<Figure> flow = context.figure(PumpingKeys.FLOW, pump);
        Optional<Figure> head = context.figure(PumpingKeys.HEAD, pump);
        boolean placed =
                !(pump.getFrom() instanceof Well well) || well.getDynamicLevel() != null || pump.getDepth() != null;
        return motor.isEmpty() || flow.isEmpty() || head.isEmpty() || !placed
                ? Optional.empty()
                : Optional.of(new PumpSet(
                        context,
                        pump,
                        motor.get().as("P"),
                        flow.get().as("Q"),
                        head.get().as("H_m")));
    }

    boolean isSubmerged() {
        return pump.getFrom() instanceof Well && (pump.getDepth() == null || pump.getDepth() > 0);
    }

    boolean floats() {
        return pump.getFrom() instanceof Intake intake && intake.getKind() == IntakeKind.FLOATING;
    }

    /** A well's standby pump is kept in store. */
    int installed() {
        return pump.getDuty() + (isSubmerged() ? 0 : pump.getStandby());
    }

    /** The pumps that need room in a house. */
    int housed() {
        return isSubmerged() || floats() ? 0 : installed();
    }

    List<Figure> supply() {
        return List.of(
                motor,
                flow,
                head,
                duty(),
                Work.dimension("standby", "n_rs", pump.getStandby(), Unit.COUNT),
                submerged());
    }

    List<Figure> piping(boolean withRiser) throws InputException {
        List<Figure> all = installation();
        all.addAll(List.of(flow, duty(), Work.flag("riser", "k_e", withRiser && isSubmerged())));
        return all;
    }

    List<Figure> control() throws InputException {
        Optional<Main> main = context.scheme().mainOf(pump);
        List<Pipe> pipes = main.stream().flatMap(each -> each.pipes().stream()).toList();
        List<Figure> all = installation();
        all.add(Work.flag("inverter", "k_v", context.scheme().isDirect(pump)));
        all.add(Work.flag(
                "float-valves", "k_o", main.filter(Main::hasFloatValves).isPresent()));
        all.add(Givens.length(
                "materials main-length " + pump.getId(), MESSAGES.text("dimension.main-length"), "L_a", pipes));
        if (floats()) {
            all.add(context.figure(IntakeKeys.RANGE, pump.getFrom())
                    .orElseThrow()
                    .as("ΔN"));
        }
        return all;
    }

    private List<Figure> installation() throws InputException {
        boolean inLine = pump.getFrom() instanceof Junction || pump.getFrom() instanceof TappingPoint;
        List<Figure> all = new ArrayList<>(List.of(
                motor,
                head,
                Work.dimension("installed", "n_i", installed(), Unit.COUNT),
                submerged(),
                Work.flag("floating", "k_f", floats()),
                Work.flag("in-line", "k_l", inLine)));
        if (isSubmerged()) {
            all.add(
                    pump.getDepth() == null
                            ? underWater((Well) pump.getFrom(), "pump-depth", "P_b")
                            : context.given(pump, RamalPackage.Literals.PUMP__DEPTH, "P_b"));
        } else if (pump.getFrom() instanceof Well well && well.getDynamicLevel() != null) {
            all.add(underWater(well, "suction-depth", "h_a"));
        } else {
            all.add(Work.dimension("suction-depth", "h_a", 0, Unit.METRE));
        }
        return all;
    }

    /** Never below the bottom of the well. */
    private Figure underWater(Well well, String name, String symbol) throws InputException {
        Figure level = context.given(well, RamalPackage.Literals.WELL__DYNAMIC_LEVEL, "ND");
        double room = well.getDepth() == null ? SUBMERGENCE_M : Math.max(0, well.getDepth() - level.value());
        return Figure.derive(
                "materials " + name,
                MESSAGES.text("dimension." + name),
                symbol + " = ND + s",
                Unit.METRE,
                level,
                Work.dimension("submergence", "s", Math.min(SUBMERGENCE_M, room), Unit.METRE));
    }

    private Figure duty() {
        return Work.dimension("duty", "n_b", pump.getDuty(), Unit.COUNT);
    }

    private Figure submerged() {
        return Work.flag("submerged", "k_p", isSubmerged());
    }
}
