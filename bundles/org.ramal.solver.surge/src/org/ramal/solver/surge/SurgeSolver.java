package org.ramal.solver.surge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.scheme.Main;
import org.ramal.solver.common.MainProfile;
import org.ramal.solver.common.Route;
import org.ramal.text.Messages;

/** Water hammer on each rising main by the hand formulas: the envelope, the pipe classes and the low pressures. */
public final class SurgeSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(SurgeSolver.class);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Wave.PARAMETERS;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return context.scheme().mains().stream().anyMatch(Main::isPumped) && context.has(PumpingKeys.TOPIC);
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        Map<Main, Wave> trunks = new HashMap<>();
        // The routes of several pumps share pipes, and each pipe gets each finding once.
        Set<List<Object>> said = new HashSet<>();
        Consumer<Finding> report = finding -> {
            if (said.add(List.of(finding.code(), finding.element()))) {
                context.report(finding);
            }
        };
        for (Route route : Route.all(context)) {
            context.beginSection(route.subject());
            boolean plain = route.main().isPlainRisingMain();
            if (!plain) {
                context.add(new Paragraph(MESSAGES.text(
                        route.pump().isPresent() ? "estimate.way" : "estimate.branch",
                        route.legs().get(0).from().getId(),
                        route.legs().get(route.legs().size() - 1).to().getId())));
            }
            List<MainPipe> pipes = MainPipe.of(context, route);
            MainProfile profile = new MainProfile(context, route.legs());
            Wave wave = new Wave(context, route, pipes, route.pump().isPresent() ? null : trunks.get(route.main()));
            if (route.pump().isPresent()) {
                trunks.merge(route.main(), wave, Wave::harsher);
            }
            profile.remarks().forEach(report);
            if (!profile.places().isEmpty()) {
                Envelope envelope = new Envelope(
                        context.project(),
                        pipes,
                        profile,
                        wave,
                        route.delivery(),
                        context.figure(PumpingKeys.ONWARD_HEAD, route.subject()),
                        context.figure(
                                PumpingKeys.HIGHEST_LEVEL,
                                route.main().pumps().get(route.main().pumps().size() - 1)));
                new EnvelopeChecks(context, envelope, report, plain).run();
                new EnvelopeOutput(context, envelope).add(plain);
            }
        }
    }
}
