package org.ramal.cli.calc;

import org.ramal.cli.RamalCommand;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.result.ProjectResults;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ramal calc}: prints what could be calculated, also when something could not. */
@Command(name = "calc")
public final class CalcCommand implements Action {
    private enum Format {
        TEXT,
        JSON
    }

    @Mixin
    private CalculationOptions calculation;

    @Option(names = "--format")
    private Format format = Format.TEXT;

    @Override
    public int run(Terminal terminal) throws UserException {
        ProjectResults results = calculation.calculate(terminal);
        if (format == Format.JSON) {
            JsonOutput.write(results, terminal.out());
        } else {
            TextOutput.write(results, terminal.out());
        }
        if (terminal.out().checkError() || System.out.checkError()) {
            throw new UserException(RamalCommand.MESSAGES.text("output-failed"));
        }
        return calculation.verdict(results, terminal);
    }
}
