package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ramal.catalog.PriceBook;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.budget.prices.PriceAnnexes;
import org.ramal.text.Text;

/** The one budget that reports print, of all the project's systems. */
final class ProjectBudget {
    private final SolverContext whole;
    private final List<Estimate> systems = new ArrayList<>();
    /** The names of the systems that a fault left without a budget. */
    private final List<Text> lacking = new ArrayList<>();

    ProjectBudget(SolverContext whole, List<SolverContext> all) {
        this.whole = whole;
        Map<Regime, PriceBook> books = new EnumMap<>(Regime.class);
        for (SolverContext system : all) {
            try {
                system.has(BudgetKeys.TOPIC);
                Optional.of(Estimate.of(system, books))
                        .filter(own -> !own.lines().isEmpty())
                        .ifPresent(systems::add);
            } catch (InputException reportedByTheSystem) {
                lacking.add(Text.of(system.system().getName()));
            }
        }
    }

    void give(List<Parameter<?>> parameters) throws InputException {
        if (systems.isEmpty()) {
            return;
        }
        Sums sums = new Sums(systems, lacking.isEmpty());
        whole.add(new Heading(1, MESSAGES.text("totals")).beginning(BudgetKeys.PRICES));
        if (!lacking.isEmpty()) {
            warn("budget-lacks-systems", Text.join("; ", lacking));
        }
        Map<Parameter<?>, Text> disputed = disputed(parameters);
        if (!disputed.isEmpty()) {
            warn("budget-rates-differ", Text.join("; ", List.copyOf(disputed.values())));
        }
        BudgetSolver.check(systems).forEach(this::alert);
        PriceAnnexes annexes = sums.annexes();
        annexes.check().forEach(this::alert);
        sums.figures.forEach(whole::add);
        whole.add(sums.stages());
        if (!PricedLine.realTables(sums.lines).isEmpty()) {
            whole.add(BudgetTables.sources(PricedLine.realTables(sums.lines)));
        }
        sheets(sums);
        whole.add(new Heading(1, MESSAGES.text("rates")).beginning(BudgetKeys.RATES));
        rates(Stream.concat(Rates.parameters(), Charges.parameters()).anyMatch(disputed::containsKey));
        RegimeComparison.give(whole, systems, sums.standing);
        List<Table> printed = annexes.publish(whole);
        if (!printed.isEmpty()) {
            whole.add(new Heading(1, MESSAGES.text("annexes")).beginning(BudgetKeys.PRICES));
            printed.forEach(whole::print);
        }
    }

    private void warn(String code, Text detail) {
        Finding finding = Finding.design(Finding.Severity.WARNING, MESSAGES, code, detail);
        whole.report(finding);
        alert(finding);
    }

    private void alert(Finding finding) {
        whole.add(new Paragraph(
                finding.message(),
                finding.severity() == Finding.Severity.NOTE ? Paragraph.Style.BODY : Paragraph.Style.ALERT));
    }

    /** The parameters on which the systems disagree, each with every system's value. */
    private Map<Parameter<?>, Text> disputed(List<Parameter<?>> parameters) throws InputException {
        Map<Parameter<?>, Text> disputed = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Set<String> distinct = new HashSet<>();
            List<Text> values = new ArrayList<>();
            for (Estimate system : systems) {
                Text value = shown(system.context(), parameter);
                distinct.add(value.in(Locale.ROOT));
                values.add(Text.join(": ", List.of(system.name(), value)));
            }
            if (distinct.size() > 1) {
                disputed.put(parameter, MESSAGES.text("disputed", parameter.label(), Text.join("; ", values)));
            }
        }
        return disputed;
    }

    private static <T> Text shown(SolverContext context, Parameter<T> parameter) throws InputException {
        return context.isSet(parameter) ? parameter.show(context.get(parameter)) : MESSAGES.text("blank");
    }

    private void sheets(Sums sums) throws InputException {
        Table items = sums.items();
        whole.add(new Heading(1, MESSAGES.text("budget.items")));
        whole.publish(items);
        OutlinedSheet.give(whole, sums, items);
        whole.add(new Paragraph(
                MESSAGES.text("rounding."
                        + BudgetSolver.rounding(systems.get(0).context()).name()),
                Paragraph.Style.NOTE));
        if (sums.total.value() > 0) {
            whole.add(new Heading(1, MESSAGES.text("schedule")).beginning(BudgetKeys.TIMING));
            whole.add(sums.schedule(whole));
            whole.add(new Heading(1, MESSAGES.text("budget.abc")).beginning(BudgetKeys.PRICES));
            whole.add(sums.abc());
        }
    }

    /** @param apart whether the systems disagree, so that each has its own rates and the project none */
    private void rates(boolean apart) throws InputException {
        for (Estimate system : apart ? systems : systems.subList(0, 1)) {
            UnaryOperator<Text> own = title -> apart ? Text.join(": ", List.of(title, system.name())) : title;
            Table bdi = Rates.table(system.works(), system.supply());
            whole.print(new Heading(2, own.apply(MESSAGES.text("bdi"))));
            whole.print(new Paragraph(MESSAGES.text("bdi.method")));
            whole.print(bdi);
            whole.print(system.works().exact());
            whole.print(system.supply().exact());
            Charges charges = new Charges(system);
            whole.print(new Heading(2, own.apply(MESSAGES.text("charges"))));
            charges.print(whole);
            if (!apart) {
                whole.publish(bdi);
                system.works().publish(whole);
                system.supply().publish(whole);
                charges.publish(whole);
            }
        }
    }
}
