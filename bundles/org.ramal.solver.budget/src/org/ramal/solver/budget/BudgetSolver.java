package org.ramal.solver.budget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramal.catalog.PriceBook;
import org.ramal.catalog.TableOrder;
import org.ramal.core.key.ColumnKey;
import org.ramal.core.key.Columns;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.ProjectSolver;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.BudgetLine;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Stage;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.solver.budget.prices.LineCosts;
import org.ramal.solver.budget.prices.PriceAnnexes;
import org.ramal.solver.common.Givens;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Prices the bill of materials and the designer's own lines. */
public final class BudgetSolver implements ProjectSolver {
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
        Charges.parameters().forEach(all::add);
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

    /** A system's results are published and not printed, since reports have one budget for the project. */
    @Override
    public void solve(SolverContext context) throws InputException {
        Estimate estimate = Estimate.of(context, new EnumMap<>(Regime.class));
        for (Rates.Rate rate : List.of(estimate.works(), estimate.supply())) {
            rate.publish(context);
            rate.check().ifPresent(context::report);
        }
        new Charges(estimate).publish(context);
        check(List.of(estimate)).forEach(context::report);
        Sums sums = new Sums(List.of(estimate), true);
        PriceAnnexes annexes = sums.annexes();
        annexes.check().forEach(context::report);
        sums.figures.forEach(context::publish);
        if (!estimate.tables().isEmpty()) {
            context.publish(BudgetTables.sources(estimate.tables()));
        }
        context.publish(sums.stages());
        context.publish(sums.items());
        if (sums.total.value() > 0) {
            context.publish(sums.schedule(context));
            context.publish(sums.abc());
        }
        annexes.publish(context);
    }

    @Override
    public void conclude(SolverContext whole, List<SolverContext> systems) throws InputException {
        new ProjectBudget(whole, systems).give(parameters());
    }

    /** A system's place in its project. */
    static int place(SolverContext context) {
        return context.project().getSystems().indexOf(context.system());
    }

    static RoundingMode rounding(SolverContext context) throws InputException {
        return context.get(ROUNDING) == Rounding.CUT ? RoundingMode.DOWN : RoundingMode.HALF_UP;
    }

    static List<PricedLine> lines(SolverContext context, PriceBook book, Figure works, Figure supply)
            throws InputException {
        List<PriceBook.Cost> costs = context.table(MaterialsKeys.QUANTITIES.name())
                .map(table -> LineCosts.of(book, table))
                .orElse(List.of());
        RoundingMode rounding = rounding(context);
        List<PricedLine> lines = new ArrayList<>();
        context.table(MaterialsKeys.QUANTITIES.name())
                .ifPresent(table -> IntStream.range(0, table.rows()).forEach(row -> {
                    Function<ColumnKey, String> cell = key -> table.column(key).text(row, Locale.ROOT);
                    Figure bdi = "service".equals(cell.apply(Columns.NATURE)) ? works : supply;
                    lines.add(new PricedLine(
                            Stage.get(cell.apply(Columns.STAGE_KEY)),
                            PricedLine.Group.of(table, row),
                            cell.apply(Columns.ITEM),
                            locale -> table.column(Columns.DESCRIPTION).text(row, locale),
                            cell.apply(Columns.UNIT),
                            BigDecimal.valueOf(table.column(Columns.QUANTITY).number(row)),
                            costs.get(row),
                            BigDecimal.valueOf(bdi.value()),
                            rounding,
                            new PricedLine.Sources(quantity(table, row, place(context)), bdi)));
                }));
        for (BudgetLine own : context.system().getBudgetLines()) {
            Figure bdi = own.isSupply() ? supply : works;
            Figure quantity = own.getQuantity() == null
                    ? null
                    : Figure.of(
                            "budget line " + place(context) + " " + lines.size(),
                            Text.of(own.getDescription()),
                            "Q",
                            own.getQuantity(),
                            Unit.NONE);
            lines.add(new PricedLine(
                    own.getStage(),
                    PricedLine.Group.NONE,
                    "line " + place(context) + " " + lines.size(),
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

    /** A figure of the line's own, so that a workbook tells apart lines that are counted by one formula. */
    private static Figure quantity(Table quantities, int row, int system) {
        Figure counted = Givens.cell(quantities, Columns.QUANTITY, row, "Q").ofSystem(system);
        return Figure.of("budget quantity " + system + " " + row, counted.label(), "Q", counted.value(), counted.unit())
                .summing(() -> List.of(counted));
    }

    /** @param books those made so far, which the systems of a project share */
    static PriceBook book(SolverContext context, Regime regime, Map<Regime, PriceBook> books) throws InputException {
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
            if (!books.containsKey(regime)) {
                books.put(regime, new PriceBook(regime.pricesOf(context.project())));
            }
            return books.get(regime);
        } catch (UserException damaged) {
            throw new InputException(Finding.input(MESSAGES, "price-invalid", damaged.text()));
        }
    }

    private static Finding warning(String code, Object... arguments) {
        return Finding.design(Finding.Severity.WARNING, MESSAGES, code, arguments);
    }

    /** What is wrong with the prices of one system, or of all. */
    static List<Finding> check(List<Estimate> systems) throws InputException {
        List<PricedLine> lines =
                systems.stream().flatMap(system -> system.lines().stream()).toList();
        List<Finding> findings = new ArrayList<>();
        checkSources(lines, findings);
        Map<String, Finding> regimes = new LinkedHashMap<>();
        for (Estimate system : systems) {
            checkRegime(system).forEach(finding -> regimes.put(finding.message().in(Locale.ROOT), finding));
        }
        findings.addAll(regimes.values());
        checkComplete(lines, findings);
        if (systems.stream().anyMatch(Estimate::lacksPieces)) {
            findings.add(warning("budget-lacks-pieces"));
        }
        return findings;
    }

    private static void checkComplete(List<PricedLine> lines, List<Finding> findings) {
        List<PricedLine> missing =
                lines.stream().filter(line -> !line.isPriced()).toList();
        if (!missing.isEmpty()) {
            Text names = locale -> Text.listing(missing.stream()
                            .map(line -> line.description().in(locale))
                            .distinct()
                            .toList())
                    .in(locale);
            findings.add(warning("price-missing", missing.size(), names));
        }
    }

    private static void checkSources(List<PricedLine> lines, List<Finding> findings) {
        long madeUp = Standing.of(lines, true).madeUp();
        if (madeUp > 0) {
            findings.add(warning("prices-illustrative", madeUp));
        }
        List<PriceTable> real = PricedLine.realTables(lines);
        List<List<String>> bases = real.stream()
                .map(table -> Arrays.asList(table.getState(), table.getMonth(), table.getRegime()))
                .distinct()
                .toList();
        Text sources = Text.listing(real.stream()
                .map(table -> String.valueOf(table.getSource()))
                .distinct()
                .toList());
        if (bases.size() > 1) {
            findings.add(warning("prices-mixed", sources));
        } else if (bases.size() == 1 && bases.get(0).contains(null)) {
            findings.add(warning("prices-unstated", sources, unstated(bases.get(0))));
        }
    }

    /** Names what is missing of a state, a month and a regime. */
    private static Text unstated(List<String> basis) {
        List<String> parts = List.of("basis.state", "basis.month", "basis.regime");
        return IntStream.range(0, parts.size())
                .filter(at -> basis.get(at) == null)
                .mapToObj(at -> MESSAGES.text(parts.get(at)))
                .reduce((first, next) -> MESSAGES.text("basis.nor", first, next))
                .orElseThrow();
    }

    private static List<Finding> checkRegime(Estimate system) throws InputException {
        double cprb = system.context().get(Rates.CPRB);
        List<Finding> findings = new ArrayList<>();
        for (PriceTable table : system.tables()) {
            if (Regime.of(table) != Regime.UNSTATED && Regime.of(table) != Regime.ofCprb(cprb)) {
                findings.add(warning("cprb-mismatch", Rates.RATE.show(cprb), table.getSource(), table.getRegime()));
            }
        }
        Project project = system.context().project();
        TableOrder.ranked(project).stream()
                .filter(table -> Regime.hasTwin(table, project))
                .findFirst()
                .filter(first -> Regime.of(first) != Regime.ofCprb(cprb))
                .ifPresent(first -> findings.add(Finding.design(
                        Finding.Severity.NOTE,
                        MESSAGES,
                        "regime-set-aside",
                        TableOrder.name(first),
                        first.getRegime(),
                        Rates.RATE.show(cprb))));
        Regime.reliefYear(system.tables())
                .filter(year -> cprb > 0 && cprb != Regime.cprbIn(year))
                .ifPresent(year -> findings.add(warning(
                        "cprb-year", Rates.RATE.show(cprb), year.toString(), Rates.RATE.show(Regime.cprbIn(year)))));
        return findings;
    }
}
