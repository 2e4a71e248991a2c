package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.Pipe;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Holds the simulated envelope against each pipe's class, the atmosphere and the vapour pressure. */
record TransientChecks(SolverContext context, SimulatedMain line, Stations stations, Trial trial) {
    private static final Unit UNIT = Unit.METRE_OF_WATER;

    /** The change of a wave speed beyond which the table alone is not notice enough. */
    private static final double LARGE_ADJUSTMENT = 0.1;
    /** A smaller vacuum would be printed as none. */
    private static final double NOTICEABLE = 0.005;

    void run(Disturbance disturbance, Verdict verdict) {
        boolean estimated = disturbance.isEstimated();
        Pump pump = line.pump();
        if (estimated) {
            report(Finding.Severity.NOTE, "transient-estimated", pump, Text.EMPTY);
        }
        if (!trial.isSettled()) {
            report(
                    Finding.Severity.WARNING,
                    "transient-unsettled",
                    pump,
                    Unit.SECOND.show(trial.state().time()));
        }
        Finding.Severity grave =
                estimated || !line.unknown().isEmpty() ? Finding.Severity.WARNING : Finding.Severity.ERROR;
        if (verdict.drainsVessel()) {
            report(
                    Finding.Severity.ERROR,
                    "transient-vessel-small",
                    pump,
                    Unit.LITRE.show(Unit.LITRE.fromSi(verdict.mostAir())));
        }
        boolean outweighs =
                disturbance.outweighsHand(line.protection()) && trial.isSettled() && !verdict.drainsVessel();
        for (int index = 0; index < line.parts().size(); index++) {
            SimulatedMain.Part part = line.parts().get(index);
            check(verdict.pipes().get(index), grave);
            if (outweighs) {
                overrule(verdict.pipes().get(index), verdict);
            }
            double adjustment =
                    stations.mesh().celerity(index) / part.celerity().value() - 1;
            if (Math.abs(adjustment) > LARGE_ADJUSTMENT && !stations.mesh().isLumped(index)) {
                report(
                        Finding.Severity.NOTE,
                        "transient-celerity-adjusted",
                        part.pipe(),
                        Unit.PERCENT.show(100 * adjustment));
            }
        }
    }

    private void report(Finding.Severity severity, String code, Element element, Text detail) {
        context.report(Finding.design(severity, MESSAGES, code, Fields.name(element), detail)
                .at(element));
    }

    private void check(Verdict.OfPipe own, Finding.Severity grave) {
        SimulatedMain.Part part = own.part();
        if (own.bursts()) {
            breach(
                    line.pump().getModel() == null ? grave : Finding.Severity.ERROR,
                    "transient-class-exceeded",
                    part,
                    own.max(),
                    part.type().getRating(),
                    own.maxAt());
        }
        if (own.cavity() > 0 && own.harmless()) {
            note(
                    "transient-cavity-harmless",
                    own,
                    Unit.LITRE.withDecimals(3).show(Unit.LITRE.fromSi(own.cavity())),
                    Stations.name(own.cavityAt()),
                    UNIT.show(own.max()),
                    UNIT.show(part.type().getRating()));
        } else if (own.cavity() > 0) {
            breach(grave, "transient-cavitation", part, line.vapour(), line.vapour(), own.cavityAt());
        } else if (!own.harmless()) {
            breach(Finding.Severity.WARNING, "transient-below-atmospheric", part, own.min(), 0, own.minAt());
        } else if (own.min() < -NOTICEABLE) {
            note("transient-vacuum-harmless", own, UNIT.show(own.min()), Stations.name(own.minAt()));
        }
    }

    private void note(String code, Verdict.OfPipe own, Object... details) {
        Object[] arguments = Stream.concat(Stream.of(Fields.name(own.part().pipe())), Stream.of(details))
                .toArray();
        context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, code, arguments)
                .at(own.part().pipe()));
    }

    /** The hand formulas give way where the simulation shows that a vessel holds the peak, or that no vacuum harms. */
    private void overrule(Verdict.OfPipe own, Verdict verdict) {
        Pipe pipe = own.part().pipe();
        if (line.protection().air() > 0 && !own.bursts() && !verdict.separates()) {
            context.overrule(
                    "pipe-class-exceeded",
                    Finding.design(
                                    Finding.Severity.NOTE,
                                    MESSAGES,
                                    "transient-overrules-peak",
                                    Fields.name(pipe),
                                    UNIT.show(own.max()),
                                    UNIT.show(own.part().type().getRating()))
                            .at(pipe));
        }
        if (own.cavity() == 0 && own.harmless()) {
            Finding note = Finding.design(
                            Finding.Severity.NOTE,
                            MESSAGES,
                            "transient-overrules-hand",
                            Fields.name(pipe),
                            UNIT.show(own.min()))
                    .at(pipe);
            context.overrule("cavitation", note);
            context.overrule("pressure-below-atmospheric", note);
        }
    }

    private void breach(
            Finding.Severity severity,
            String code,
            SimulatedMain.Part part,
            double value,
            double limit,
            double distance) {
        context.report(Finding.design(
                        severity,
                        MESSAGES,
                        code,
                        Fields.name(part.pipe()),
                        UNIT.show(value),
                        UNIT.show(limit),
                        Stations.name(distance))
                .at(part.pipe())
                .measuring(value, limit, UNIT));
    }
}
