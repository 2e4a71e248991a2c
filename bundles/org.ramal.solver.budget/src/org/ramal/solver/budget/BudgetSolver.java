package org.ramal.solver.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.Solver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.BudgetLine;
import org.ramal.model.PriceTable;
import org.ramal.model.Stage;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.solver.budget.prices.CostedItem;
import org.ramal.solver.budget.prices.LineCosts;
import org.ramal.solver.budget.prices.PriceAnnexes;
import org.ramal.solver.common.Givens;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Prices the bill of materials and the designer's own lines. */
public final class BudgetSolver implements Solver {
    static final Messages MESSAGES = Messages.beside(BudgetSolver.class);

    private enum Rounding {
        CUT,
        ROUND
    }

    private static final ChoiceParameter<Rounding> ROUNDING =
            new ChoiceParameter<>(MESSAGES, "budget.rounding", Rounding.CUT);

    @Override
    public Messages messages() {
        return MESSAGES;
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(ROUNDING));
        Rates.parameters().forEach(all::add);
        Schedule.parameters().forEach(all::add);
        return all;
    }

    /** A project with no price at all has asked for no budget. */
    @Override
    public boolean appliesTo(SolverContext context) throws InputException {
        boolean priced = !context.project().getPriceTables().isEmpty()
                || !context.project().getQuotes().isEmpty();
        return !context.system().getBudgetLines().isEmpty()
                || priced && context.table(MaterialsKeys.QUANTITIES.name()).isPresent();
    }

    @Override
    public void solve(SolverContext context) throws InputException {
        context.add(new Heading(1, MESSAGES.text("bdi")).beginning(BudgetKeys.RATES));
        context.add(new Paragraph(MESSAGES.text("bdi.method")));
        PriceBook book = book(context);
        List<PricedLine> lines =
                lines(context, book, Rates.bdi(context, Rates.WORKS), Rates.bdi(context, Rates.SUPPLY));
        Rates.charges(context);
        context.add(new Heading(1, MESSAGES.text("totals")).beginning(BudgetKeys.PRICES));
        checkSources(context, lines);
        PriceAnnexes annexes = new PriceAnnexes(
                context,
                book,
                lines.stream()
                        .map(line -> new CostedItem(
                                line.item(), line.description(), line.unit(), line.quantity(), line.cost()))
                        .toList());
        annexes.check();
        boolean complete = checkComplete(context, lines);
        String key = complete ? BudgetKeys.TOTAL.name() : BudgetKeys.PRICED.name();
        Figure total = PricedLine.sumFigure(key, MESSAGES.text(key), lines);
        if (complete) {
            Figure figure = context.add(total);
            context.figure(MaterialsKeys.CONNECTIONS.name())
                    .ifPresent(count ->
                            context.derive("budget.per_connection_brl", "P_N = P / N", Unit.REAIS, figure, count));
            context.figure(MaterialsKeys.LENGTH.name())
                    .ifPresent(length ->
                            context.derive("budget.per_metre_brl", "P_L = P / L", Unit.REAIS, figure, length));
        } else if (total.value() > 0) {
            context.add(total);
        }
        Map<Stage, List<PricedLine>> stages = lines.stream()
                .collect(Collectors.groupingBy(
                        PricedLine::stage, () -> new EnumMap<>(Stage.class), Collectors.toList()));
        give(context, BudgetTables.stages(stages, total), complete);
        give(context, BudgetTables.items(stages), complete);
        if (total.value() > 0) {
            give(context, Schedule.of(context, stages, total), complete);
            give(context, BudgetTables.abc(lines, total), complete);
        }
        annexes.give();
    }

    /** Each sheet of an incomplete budget says so in its title, since it may be read alone. */
    private static void give(SolverContext context, Table table, boolean complete) {
        Text title = complete ? table.title() : MESSAGES.text("partial", table.title());
        context.publish(new Table(table.key(), title, table.columns()));
        // The item's number tells its stage, and the page has no room for both.
        context.print(new Table(
                table.key(),
                title,
                table.columns().stream()
                        .filter(column -> !Columns.STAGE.name().equals(column.key())
                                || table.findColumn(Columns.NUMBER).isEmpty())
                        .toList()));
    }

    private static List<PricedLine> lines(SolverContext context, PriceBook book, Figure works, Figure supply)
            throws InputException {
        List<PriceBook.Cost> costs = context.table(MaterialsKeys.QUANTITIES.name())
                .map(table -> LineCosts.of(book, table))
                .orElse(List.of());
        RoundingMode rounding = context.get(ROUNDING) == Rounding.CUT ? RoundingMode.DOWN : RoundingMode.HALF_UP;
        List<PricedLine> lines = new ArrayList<>();
        context.table(MaterialsKeys.QUANTITIES.name())
                .ifPresent(table -> IntStream.range(0, table.rows()).forEach(row -> {
                    Function<ColumnKey, String> cell = key -> table.column(key).text(row, Locale.ROOT);
                    Figure bdi = "service".equals(cell.apply(Columns.NATURE)) ? works : supply;
                    lines.add(new PricedLine(
                            Stage.get(cell.apply(Columns.STAGE_KEY)),
                            cell.apply(Columns.ITEM),
                            locale -> table.column(Columns.DESCRIPTION).text(row, locale),
                            cell.apply(Columns.UNIT),
                            BigDecimal.valueOf(table.column(Columns.QUANTITY).number(row)),
                            costs.get(row),
                            BigDecimal.valueOf(bdi.value()),
                            rounding,
                            new PricedLine.Sources(Givens.cell(table, Columns.QUANTITY, row, "Q"), bdi)));
                }));
        for (BudgetLine own : context.system().getBudgetLines()) {
            Figure bdi = own.isSupply() ? supply : works;
            Figure quantity = own.getQuantity() == null
                    ? null
                    : Figure.of(
                            "budget line " + lines.size(),
                            Text.of(own.getDescription()),
                            "Q",
                            own.getQuantity(),
                            Unit.NONE);
            lines.add(new PricedLine(
                    own.getStage(),
                    "line " + lines.size(),
                    Text.of(own.getDescription()),
                    Objects.toString(own.getUnit(), ""),
                    own.getQuantity() == null ? null : BigDecimal.valueOf(own.getQuantity()),
                    book.cost(own),
                    BigDecimal.valueOf(bdi.value()),
                    rounding,
                    new PricedLine.Sources(quantity, bdi)));
        }
        return lines;
    }

    private static PriceBook book(SolverContext context) throws InputException {
        for (EObject typed : Stream.<EObject>concat(
                        context.project().getQuotes().stream(), context.system().getBudgetLines().stream())
                .toList()) {
            for (Field field : Fields.numbers(typed.eClass())) {
                Optional<Text> problem = field.problem(typed);
                if (problem.isPresent()) {
                    Text name = Text.of(
                            typed instanceof BudgetLine line
                                    ? line.getDescription()
                                    : ((org.ramal.model.Quote) typed).getItem());
                    throw new InputException(
                            Finding.input(MESSAGES, "price-invalid", Text.join(": ", List.of(name, problem.get()))));
                }
            }
        }
        try {
            return new PriceBook(context.project());
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "price-invalid", damaged.text()));
        }
    }

    private static void warn(SolverContext context, String code, Object... arguments) {
        Finding finding = Finding.design(Finding.Severity.WARNING, MESSAGES, code, arguments);
        context.report(finding);
        context.add(new Paragraph(finding.message(), Paragraph.Style.ALERT));
    }

    private static boolean checkComplete(SolverContext context, List<PricedLine> lines) throws InputException {
        List<PricedLine> missing =
                lines.stream().filter(line -> !line.isPriced()).toList();
        if (!missing.isEmpty()) {
            Text names = locale -> Text.listing(missing.stream()
                            .map(line -> line.description().in(locale))
                            .distinct()
                            .toList())
                    .in(locale);
            warn(context, "price-missing", missing.size(), names);
            context.add(Figure.of("budget.missing", MESSAGES.text("budget.missing"), "n", missing.size(), Unit.COUNT));
        }
        boolean unresolved = context.figure(MaterialsKeys.UNRESOLVED.name()).isPresent();
        if (unresolved) {
            warn(context, "budget-lacks-pieces");
        }
        return missing.isEmpty() && !unresolved;
    }

    private static void checkSources(SolverContext context, List<PricedLine> lines) throws InputException {
        List<PriceTable> uses =
                lines.stream().flatMap(line -> line.cost().tables()).toList();
        long madeUp = uses.stream().filter(PriceTable::isIllustrative).count();
        if (madeUp > 0) {
            warn(context, "prices-illustrative", madeUp);
        }
        List<PriceTable> real = uses.stream()
                .distinct()
                .filter(table -> !table.isIllustrative())
                .toList();
        if (real.isEmpty()) {
            return;
        }
        context.add(BudgetTables.sources(real));
        List<List<String>> bases = real.stream()
                .map(table -> Arrays.asList(table.getState(), table.getMonth(), table.getRegime()))
                .distinct()
                .toList();
        if (bases.size() > 1 || bases.get(0).contains(null)) {
            warn(
                    context,
                    "prices-mixed",
                    Text.listing(real.stream()
                            .map(table -> String.valueOf(table.getSource()))
                            .toList()));
        }
        double cprb = context.get(Rates.CPRB);
        for (PriceTable table : real) {
            String regime = Objects.toString(table.getRegime(), "").toLowerCase(Locale.ROOT);
            if (regime.contains("deson") && regime.matches("(não|nao|sem)\\b.*") == cprb > 0) {
                warn(context, "cprb-mismatch", Rates.RATE.show(cprb), table.getSource(), table.getRegime());
            }
        }
    }
}
