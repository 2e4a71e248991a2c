package org.ramal.solver.levels;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.terrain.PreliminaryLevels;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Says which levels come from a coarse elevation model, so that no report passes them off as surveyed. */
public final class LevelsCheck implements Solver {
    private static final Messages MESSAGES = Messages.beside(LevelsCheck.class);

    /** A survey that lies further than this from a model, in metres, is probably on a datum of its own. */
    private static final double MOST_GAP = 10;

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        return !preliminary(context).isEmpty();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        for (PreliminaryLevels levels : preliminary(context)) {
            Text model = MESSAGES.text(
                    "model", levels.source(), Unit.METRE.showPlain(Math.round(levels.cell() * 10) / 10.0));
            List<String> nodes = levels.nodes().stream().map(Node::getId).toList();
            List<String> pipes = levels.pipes().stream().map(Pipe::getId).toList();
            List<Text> parts = new ArrayList<>();
            if (!nodes.isEmpty()) {
                int all = context.system().getNodes().size();
                parts.add(
                        nodes.size() == all
                                ? MESSAGES.text("every-node")
                                : MESSAGES.text("some-nodes", nodes.size(), all, Text.listing(nodes)));
                context.add(new Paragraph(MESSAGES.text("nodes", model, String.join(", ", nodes))));
            }
            if (!pipes.isEmpty()) {
                parts.add(MESSAGES.text("some-pipes", Text.listing(pipes)));
                context.add(new Paragraph(MESSAGES.text("pipes", model, String.join(", ", pipes))));
            }
            context.report(Finding.design(
                    Finding.Severity.WARNING, MESSAGES, "levels-preliminary", model, Text.join("; ", parts)));
            if (Math.abs(levels.gap()) > MOST_GAP) {
                context.report(Finding.design(
                        Finding.Severity.WARNING,
                        MESSAGES,
                        "levels-disagree",
                        model,
                        Unit.METRE.withDecimals(1).show(Math.abs(levels.gap()))));
            }
        }
        context.add(new Paragraph(MESSAGES.text("consequence"), Paragraph.Style.NOTE));
    }

    private static List<PreliminaryLevels> preliminary(SolverContext context) throws InputException {
        try {
            return PreliminaryLevels.of(context.project(), context.system());
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "terrain-unreadable", damaged.text()));
        }
    }
}
