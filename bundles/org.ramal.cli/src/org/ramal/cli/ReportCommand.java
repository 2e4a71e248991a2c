package org.ramal.cli;

import java.nio.file.Path;
import org.ramal.core.document.Memorial;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ramal report}. */
@Command(name = "report")
final class ReportCommand implements Action {
    @Mixin
    private Calculation calculation;

    @Option(
            names = {"-o", "--output"},
            required = true)
    private Path output;

    @Option(names = "--draft")
    private boolean draft;

    @Override
    public int run(Terminal terminal) throws UserException {
        FileFormat<ReportFormat> format = Usage.format(FileFormat.reports(), output);
        ProjectResults results = calculation.calculate();
        int verdict = calculation.verdict(results, terminal);
        if (verdict != ExitCode.DONE && !draft) {
            terminal.err().println(RamalCommand.MESSAGES.get("report-withheld", output));
            return verdict;
        }
        Memorial.write(results, terminal.reportLocale(), format, output);
        long broken = results.findings().filter(Finding::breaksCriteria).count();
        if (broken > 0 && verdict == ExitCode.DONE) {
            terminal.err().println(RamalCommand.MESSAGES.get("report-has-errors", output, broken));
        }
        return verdict;
    }
}
