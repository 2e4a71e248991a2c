package org.ramal.cli.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.terminal.UsageException;
import org.ramal.model.AnnexKind;
import org.ramal.model.Project;
import org.ramal.report.general.lists.Annexes;
import org.ramal.text.UserException;
import picocli.CommandLine.Option;

/** Attaches PDF files for one run, besides those that the project links to. */
final class AnnexOptions {
    @Option(names = "--annex", paramLabel = "KIND=FILE")
    private List<String> annexes = List.of();

    void addTo(Project project) throws UserException {
        for (String given : annexes) {
            String[] parts = given.split("=", 2);
            AnnexKind kind = AnnexKind.get(parts[0]);
            if (kind == null || parts.length < 2) {
                throw new UsageException(RamalCommand.MESSAGES.text(
                        "usage.annex",
                        given,
                        AnnexKind.VALUES.stream().map(AnnexKind::getLiteral).collect(Collectors.joining(", "))));
            }
            project.getAnnexes().add(Annexes.linking(kind, Path.of(parts[1])));
        }
    }
}
