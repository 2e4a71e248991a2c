package org.ramal.cli.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.calc.CalculationOptions;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.internal.memorial.Summary;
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

    @Mixin
    private AnnexOptions annexes;

    @Option(
            names = {"-o", "--output", "--out"},
            required = true)
    private Path output;

    @Option(names = "--draft")
    private boolean draft;

    @Option(names = "--without", split = ",")
    private List<Delivery.Item> without = List.of();

    @Override
    public int run(Terminal terminal) throws UserException {
        return calculation.report(terminal, output, draft, results -> {
            annexes.addTo(results.project());
            Delivery delivery = new Delivery(results, terminal.reportLocale(), Office.template(), () -> false);
            List<Delivery.Item> items = new ArrayList<>(Delivery.Item.usual(results.project()));
            items.removeAll(without);
            Delivery.Receipt receipt =
                    delivery.deliver(items, output, Scenarios.fileName(calculation.name(), results.project()));
            receipt.remarks().forEach(finding -> terminal.err().println(Terminal.line(finding)));
            receipt.written().forEach(file -> terminal.out().println(RamalCommand.MESSAGES.get("written", file)));
            receipt.archived()
                    .forEach(file ->
                            terminal.out().println(RamalCommand.MESSAGES.get("archived", file, receipt.archive())));
            terminal.out().println(new Summary(results).verdict().text().in(Locale.getDefault()));
        });
    }
}
