package org.ramal.cli.network;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.engine.Engine;
import org.ramal.core.result.Finding;
import org.ramal.edit.proposal.ProtectionProposal;
import org.ramal.model.Project;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramal protect}. */
@Command(name = "protect")
public final class ProtectCommand implements Action {
    @Parameters(index = "0", paramLabel = "PROJECT")
    private Path file;

    @Option(names = "--save")
    private Path saved;

    @Override
    public int run(Terminal terminal) throws UserException {
        Project project = ProjectFiles.load(file);
        List<Finding> remaining = new ArrayList<>();
        for (int index = 0; index < project.getSystems().size(); index++) {
            ProtectionProposal proposal = ProtectionProposal.of(Engine.installed(), project, index, () -> false);
            terminal.out()
                    .println(Objects.toString(project.getSystems().get(index).getName(), ""));
            proposal.tried().forEach(line -> terminal.out().println("  " + line.in(Locale.getDefault())));
            proposal.adopted().forEach(words -> terminal.out().println(MESSAGES.get("protect.chosen", words)));
            if (proposal.adopted().isEmpty()) {
                terminal.out().println(MESSAGES.get("protect.nothing"));
            }
            proposal.remaining().forEach(finding -> terminal.err().println(file + ": " + Terminal.line(finding)));
            remaining.addAll(proposal.remaining());
            project = proposal.project();
        }
        if (remaining.stream().anyMatch(Finding::isBlocking)) {
            return ExitCode.WRONG_INPUT;
        }
        if (saved != null) {
            ProjectFiles.save(project, saved);
        }
        return ExitCode.DONE;
    }
}
