package org.ramal.cli.exchange;

import java.nio.file.Path;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.calc.CalculationOptions;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.edit.office.Office;
import org.ramal.report.general.Delivery;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ramal deliver}: all the documents of a project, into one folder. */
@Command(name = "deliver")
public final class DeliverCommand implements Action {
    @Mixin
    private CalculationOptions calculation;

    @Option(
            names = {"-o", "--output", "--out"},
            required = true)
    private Path output;

    @Option(names = "--draft")
    private boolean draft;

    @Override
    public int run(Terminal terminal) throws UserException {
        return calculation.report(terminal, output, draft, results -> {
            Delivery delivery = new Delivery(results, terminal.reportLocale(), Office.template(), () -> false);
            for (Delivery.Item item : Delivery.Item.usual(results.project())) {
                Path file = item.file(
                        output, Scenarios.fileName(calculation.name(), results.project()), terminal.reportLocale());
                delivery.write(item, file).forEach(finding -> terminal.err().println(Terminal.line(finding)));
                terminal.out().println(RamalCommand.MESSAGES.get("written", file));
            }
        });
    }
}
