package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.SurgeKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.hammer.Mesh;
import org.ramal.model.Pump;
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Route;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** Water hammer on each rising main by the method of characteristics, beside the hand formulas. */
public final class TransientSolver implements Solver {
    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TransientParameters.ALL;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        // The hand method refuses first what neither can take.
        context.has(SurgeKeys.TOPIC);
        return context.has(PumpingKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (Pump pump : context.scheme().pumps()) {
            Optional<Route> route =
                    Route.of(context, pump).filter(own -> own.main().isPlainRisingMain());
            if (route.isEmpty()) {
                boolean protectedMain = pump.getVesselAir() != null || pump.getAirValves() != null;
                context.report(Finding.design(
                                protectedMain ? Finding.Severity.WARNING : Finding.Severity.NOTE,
                                MESSAGES,
                                "transient-not-covered",
                                Fields.name(pump))
                        .at(pump));
                continue;
            }
            context.beginSection(pump);
            try {
                solve(context, pump, route.get());
            } catch (ArithmeticException overflow) {
                // The hand method stands without the simulation, so this must not stop the design.
                skip(context, pump, MESSAGES.text("skipped.overflow"));
            }
        }
    }

    private static void solve(SolverContext context, Pump pump, Route route) throws InputException {
        context.add(new Paragraph(MESSAGES.text("method")));
        Duty duty = new Duty(context, pump);
        SimulatedMain line = new SimulatedMain(context, route, duty.flow().si());
        Disturbance disturbance = Disturbance.of(context, duty, line);
        Mesh mesh = new Mesh(line.segments(), Trial.reaches(context, line, disturbance));
        Stations stations = new Stations(line, mesh);
        OptionalDouble broken = stations.brokenWhenSteady();
        if (broken.isPresent()) {
            skip(context, pump, MESSAGES.text("skipped.steady", Stations.name(broken.getAsDouble())));
            return;
        }
        Trial trial = new Trial(context, line, disturbance, stations, Trial.watched(context, line, disturbance));
        Verdict verdict = new Verdict(context, line, stations, trial);
        new TransientOutput(context, line, stations, trial, verdict).add();
        new TransientChecks(context, line, stations, trial).run(disturbance, verdict);
        if (context.get(TransientParameters.COMPARE)) {
            ProtectionPrices prices = new ProtectionPrices(context);
            new ProtectionOutput(context, line, new ProtectionSearch(context, line, disturbance, prices).run())
                    .add(prices, verdict.bursts() || verdict.sucks() || verdict.drainsVessel());
        }
    }

    private static void skip(SolverContext context, Pump pump, Text reason) {
        Finding finding = Finding.design(
                        Finding.Severity.WARNING, MESSAGES, "transient-skipped", Fields.name(pump), reason)
                .at(pump);
        context.add(new Paragraph(finding.message(), Paragraph.Style.ALERT));
        context.report(finding);
    }
}
