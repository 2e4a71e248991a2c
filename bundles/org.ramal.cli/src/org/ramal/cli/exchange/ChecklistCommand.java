package org.ramal.cli.exchange;

import java.nio.file.Path;
import java.util.Locale;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.calc.CalculationOptions;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.Usage;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.engine.FileFormat;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ramal checklist}: what the designer should look at before signing. */
@Command(name = "checklist")
public final class ChecklistCommand implements Action {
    @Mixin
    private CalculationOptions calculation;

    @Option(names = {"-o", "--output"})
    private Path output;

    @Override
    public int run(Terminal terminal) throws UserException {
        FileFormat<ReportFormat> format = output == null ? null : Usage.format(FileFormat.reports(), output);
        if (format != null && format.extensions().contains("xlsx")) {
            throw new UsageException(RamalCommand.MESSAGES.text("usage.checklist-workbook"));
        }
        // The list is most needed when the calculation is incomplete, so it is never withheld.
        return calculation.report(terminal, output, true, results -> {
            Checklist checklist = new Checklist(results);
            if (format == null) {
                terminal.out().print(checklist.text(Locale.getDefault()));
            } else {
                checklist.document(terminal.reportLocale()).write(format, output, () -> false);
            }
        });
    }
}
