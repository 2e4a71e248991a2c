package org.ramal.cli.calc;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.UsageException;
import org.ramal.core.engine.Engine;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Table;
import org.ramal.edit.office.Office;
import org.ramal.edit.sheet.QuoteEdits;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.terrain.BackdropPaths;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.Unit;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramal prices}. */
@Command(name = "prices")
public final class PricesCommand implements Action {
    @Parameters(index = "0", paramLabel = "PROJECT")
    private Path file;

    @Option(names = {"-o", "--output"})
    private Path output;

    @Option(names = "--search")
    private String words;

    @Option(names = "--move")
    private Map<Integer, Integer> moves = Map.of();

    @Option(names = "--code")
    private Map<String, String> codes = Map.of();

    @Option(names = "--quote")
    private List<String> bids = List.of();

    @Option(names = "--update-catalogues")
    private boolean update;

    @Override
    public int run(Terminal terminal) throws UserException {
        Project project = BackdropPaths.load(file);
        if (update || !moves.isEmpty() || !codes.isEmpty() || !bids.isEmpty() || output != null) {
            edit(project);
            Path target = Objects.requireNonNullElse(output, file);
            BackdropPaths.save(project, target);
            terminal.out().println(MESSAGES.get("written", target));
        }
        if (words == null) {
            listTables(project, terminal.out());
            return listUnpriced(project, terminal);
        }
        for (PriceBook.Found found : new PriceBook(project).find(words)) {
            PriceBook.Entry entry = found.entry();
            terminal.out()
                    .println(String.join(
                            "\t",
                            entry.code(),
                            TableOrder.name(found.table()),
                            entry.description(),
                            entry.unit(),
                            Unit.REAIS.digits(entry.cost().doubleValue(), Locale.getDefault())));
        }
        return ExitCode.DONE;
    }

    private void edit(Project project) throws UserException {
        if (update) {
            Office.addBudgetCatalogues(project);
        }
        List<PriceTable> listed = TableOrder.ranked(project);
        for (Map.Entry<Integer, Integer> move : moves.entrySet()) {
            if (Math.min(move.getKey(), move.getValue()) < 1
                    || Math.max(move.getKey(), move.getValue()) > listed.size()) {
                throw new UserException(MESSAGES.text("prices.no-table", file, listed.size()));
            }
            TableOrder.move(project, listed.get(move.getKey() - 1), move.getValue() - 1);
        }
        Map<String, String> units = codes.isEmpty() && bids.isEmpty() ? Map.of() : units(project);
        for (Map.Entry<String, String> code : codes.entrySet()) {
            QuoteEdits.confirm(project, known(code.getKey(), units), code.getValue());
            PriceBook.Cost cost = new PriceBook(project).cost(code.getKey(), "", units.get(code.getKey()));
            if (cost.value() == null || cost.isMadeUp()) {
                Text cause = cost.isMadeUp() ? Text.EMPTY : cost.source();
                throw new UserException(MESSAGES.text("prices.no-code", file, code.getValue(), code.getKey(), cause));
            }
        }
        for (String bid : bids) {
            quote(project, bid, units);
        }
    }

    private void quote(Project project, String bid, Map<String, String> units) throws UserException {
        String[] sides = bid.split("=", 2);
        List<String> cells = sides.length < 2
                ? List.of()
                : Stream.of(sides[1].split(";", 4)).map(String::strip).toList();
        // Read the Brazilian way, 1.250 has two readings, and is refused.
        List<Double> price = cells.size() < 2 || cells.get(1).isEmpty()
                ? List.of()
                : TypedNumber.readings(cells.get(0), Languages.PORTUGUESE);
        if (price.size() != 1 || !(price.get(0) > 0 && price.get(0) <= 1e9)) {
            throw new UsageException(MESSAGES.text("prices.bad-quote", bid));
        }
        QuoteEdits.bid(
                project,
                known(sides[0], units),
                price.get(0),
                cells.get(1),
                cells.size() > 2 ? cells.get(2) : null,
                cells.size() > 3 ? cells.get(3) : null);
    }

    private String known(String item, Map<String, String> units) throws UserException {
        if (!units.containsKey(item)) {
            throw new UserException(MESSAGES.text("prices.no-item", file, item));
        }
        return item;
    }

    /** The unit of all that can be quoted: the items of the bill of materials, and the codes typed in lines and compositions. */
    private static Map<String, String> units(Project project) {
        Map<String, String> units = new HashMap<>();
        project.getCompositions().stream()
                .flatMap(own -> own.getInputs().stream())
                .forEach(input -> units.put(input.getCode(), Objects.toString(input.getUnit(), "")));
        project.getSystems().stream()
                .flatMap(system -> system.getBudgetLines().stream())
                .forEach(line -> units.put(line.getCode(), Objects.toString(line.getUnit(), "")));
        for (Table items : tables(Engine.installed().calculate(project), MaterialsKeys.QUANTITIES)) {
            IntStream.range(0, items.rows())
                    .forEach(row -> units.put(cell(items, "item", row), cell(items, "unit", row)));
        }
        return units;
    }

    private static List<Table> tables(ProjectResults results, TableKey key) {
        return results.systems().stream()
                .map(system -> system.tables().get(key.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    private static String cell(Table table, String column, int row) {
        return table.column(column).text(row, Locale.getDefault());
    }

    private static String line(Table table, int row, String... columns) {
        return Stream.of(columns).map(column -> cell(table, column, row)).collect(Collectors.joining("\t"));
    }

    private static void listTables(Project project, PrintWriter out) throws UserException {
        out.println(MESSAGES.get("prices.tables"));
        int place = 0;
        for (PriceTable table : TableOrder.ranked(project)) {
            place++;
            out.println(String.join(
                    "\t",
                    "  " + place,
                    TableOrder.name(table),
                    Objects.toString(table.getRegime(), ""),
                    Fields.label(table.getKind()).in(Locale.getDefault()),
                    String.valueOf(PriceBook.entries(table).size())));
        }
    }

    private int listUnpriced(Project project, Terminal terminal) {
        ProjectResults results = Engine.installed().calculate(project);
        List<Table> suggestions = tables(results, BudgetKeys.SUGGESTIONS);
        List<Table> lists = tables(results, BudgetKeys.UNPRICED);
        for (int list = 0; list < lists.size(); list++) {
            Table unpriced = lists.get(list);
            Table suggested = suggestions.get(list);
            terminal.out().println(MESSAGES.get("prices.unpriced", unpriced.rows()));
            for (int row = 0; row < unpriced.rows(); row++) {
                String item = cell(unpriced, "item", row);
                terminal.out().println("  " + line(unpriced, row, "item", "description", "quantity", "unit", "reason"));
                IntStream.range(0, suggested.rows())
                        .filter(at -> item.equals(cell(suggested, "item", at)))
                        .forEach(at -> terminal.out()
                                .println(
                                        "      " + line(suggested, at, "code", "source", "official", "unit_cost_brl")));
            }
        }
        terminal.complain(file, results, Finding::isBlocking);
        return results.systems().stream()
                        .flatMap(system -> system.findings().stream())
                        .anyMatch(Finding::isBlocking)
                ? ExitCode.WRONG_INPUT
                : ExitCode.DONE;
    }
}
