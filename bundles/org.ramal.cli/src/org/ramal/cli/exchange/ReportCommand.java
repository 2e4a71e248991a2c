package org.ramal.cli.exchange;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.calc.CalculationOptions;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.Usage;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.document.Memorial;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.engine.FileFormat;
import org.ramal.edit.office.Office;
import org.ramal.report.general.GeneralReport;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ramal report}. */
@Command(name = "report")
public final class ReportCommand implements Action {
    @Mixin
    private CalculationOptions calculation;

    @Option(
            names = {"-o", "--output"},
            required = true)
    private Path output;

    @Option(names = "--draft")
    private boolean draft;

    @Option(names = "--general")
    private boolean general;

    @Option(names = "--template")
    private Path template;

    @Override
    public int run(Terminal terminal) throws UserException {
        FileFormat<ReportFormat> format = Usage.format(FileFormat.reports(), output);
        if (general && format.extensions().contains("xlsx")) {
            throw new UsageException(RamalCommand.MESSAGES.text("usage.general-workbook"));
        }
        Locale locale = terminal.reportLocale();
        return calculation.report(
                terminal,
                output,
                draft,
                results -> (general ? GeneralReport.of(results, locale) : Memorial.of(results, locale))
                        .withTemplate(Optional.ofNullable(template).or(Office::template))
                        .write(format, output, () -> false));
    }
}
