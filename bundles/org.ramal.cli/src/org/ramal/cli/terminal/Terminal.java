package org.ramal.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.ramal.cli.RamalCommand;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.SystemResults;

/**
 * Where a command speaks. Messages are in the default locale, which the launcher has set.
 *
 * @param reportLocale the language of reports, which is Portuguese unless the command line asks for English
 */
public record Terminal(PrintWriter out, PrintWriter err, Locale reportLocale) {
    public static String line(Finding finding) {
        Locale locale = Locale.getDefault();
        String answer = finding.acceptance()
                .map(reason -> RamalCommand.MESSAGES.get("accepted", reason))
                .orElseGet(() -> finding.remedy().in(locale));
        return finding.severity().label().in(locale) + " [" + finding.code() + "] "
                + finding.message().in(locale) + " " + answer;
    }

    /** Prints on standard error the findings that pass a test, each after its file and system. */
    public void complain(Path file, ProjectResults results, Predicate<Finding> wanted) {
        for (SystemResults system : results.systems()) {
            system.findings().stream()
                    .filter(wanted)
                    .forEach(finding -> err.println(
                            file + ": " + Objects.toString(system.system().getName(), "") + ": " + line(finding)));
        }
    }
}
