package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.core.solver.TextParameter;
import org.ramal.model.Stage;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The cronograma físico-financeiro: each stage by month, in per cent and in reais. */
final class Schedule {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    /** The month's sum and the running one, each in per cent and in reais. */
    private static final int SUM_ROWS = 4;

    private static final NumberParameter MONTHS = Shared.MONTHS;

    /** The quarters of the works in which each stage usually starts and ends, in the stages' order. */
    private static final int[][] QUARTERS = {{0, 4}, {0, 1}, {0, 2}, {2, 3}, {1, 3}, {1, 4}, {2, 4}};

    private static final List<TextParameter> SHARES = Stage.VALUES.stream()
            .map(stage -> new TextParameter(MESSAGES, "budget.months_" + stage.getLiteral(), null))
            .toList();

    private Schedule() {}

    static Stream<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(MONTHS), SHARES.stream());
    }

    private static boolean isTyped(Breakdown.Step step) {
        return step.system().context().isSet(SHARES.get(step.stage().ordinal()));
    }

    /** The stages that put work into a month. General services do so only where there is nothing else. */
    private static List<Breakdown.Step> works(List<Breakdown.Step> steps) {
        List<Breakdown.Step> paid =
                steps.stream().filter(step -> step.row().sum().signum() > 0).toList();
        List<Breakdown.Step> built =
                paid.stream().filter(step -> step.stage() != Stage.GENERAL).toList();
        return built.isEmpty() ? paid : built;
    }

    /** For each stage, the per cent that is done by the end of each month. */
    private static List<List<BigDecimal>> progress(SolverContext output, List<Breakdown.Step> steps, int months)
            throws InputException {
        List<Breakdown.Step> works = works(steps);
        List<List<BigDecimal>> done = spread(steps, works, months);
        if (!idle(steps, done, months).isEmpty()) {
            // Typed shares left a gap, which the other stages fill.
            done = spread(steps, works.stream().filter(step -> !isTyped(step)).toList(), months);
        }
        List<String> idle = idle(steps, done, months);
        if (!idle.isEmpty()) {
            output.report(
                    Finding.design(Finding.Severity.WARNING, MESSAGES, "schedule-empty-month", Text.listing(idle)));
        }
        return done;
    }

    private static List<String> idle(List<Breakdown.Step> steps, List<List<BigDecimal>> done, int months) {
        Set<String> works =
                works(steps).stream().map(step -> step.row().number()).collect(Collectors.toSet());
        return IntStream.range(0, months)
                .filter(month -> IntStream.range(0, steps.size())
                        .noneMatch(step -> works.contains(steps.get(step).row().number())
                                && steps(done.get(step)).get(month).signum() > 0))
                .mapToObj(month -> Integer.toString(month + 1))
                .toList();
    }

    /** Leaves out the quarters in which none of the filling stages falls, and stretches the rest over the months. */
    private static List<List<BigDecimal>> spread(List<Breakdown.Step> steps, List<Breakdown.Step> filling, int months)
            throws InputException {
        BitSet used = new BitSet();
        filling.forEach(step -> used.set(
                QUARTERS[step.stage().ordinal()][0], QUARTERS[step.stage().ordinal()][1]));
        int count = Math.max(1, used.cardinality());
        List<List<BigDecimal>> done = new ArrayList<>();
        for (Breakdown.Step step : steps) {
            int[] quarters = QUARTERS[step.stage().ordinal()];
            int first = Math.min(months - 1, used.get(0, quarters[0]).cardinality() * months / count);
            int end = (used.get(0, quarters[1]).cardinality() * months + count - 1) / count;
            int span = step.stage() == Stage.GENERAL ? months : Math.max(1, end - first);
            done.add(isTyped(step) ? typed(step, months) : evenly(first, span, months));
        }
        return done;
    }

    private static List<BigDecimal> evenly(int first, int span, int months) {
        return IntStream.rangeClosed(1, months)
                .mapToObj(month -> WHOLE.multiply(BigDecimal.valueOf(Math.max(0, Math.min(span, month - first))))
                        .divide(BigDecimal.valueOf(span), 2, RoundingMode.HALF_UP))
                .toList();
    }

    private static List<BigDecimal> typed(Breakdown.Step step, int months) throws InputException {
        SolverContext context = step.system().context();
        TextParameter typed = SHARES.get(step.stage().ordinal());
        String[] words = context.get(typed).strip().split("[\\s;%]+");
        List<BigDecimal> done = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        boolean valid =
                words.length <= months && Stream.of(words).allMatch(word -> word.matches("\\d{1,3}([.,]\\d{1,2})?"));
        for (int month = 0; valid && month < months; month++) {
            sum = sum.add(month < words.length ? new BigDecimal(words[month].replace(',', '.')) : BigDecimal.ZERO);
            done.add(sum);
        }
        if (sum.compareTo(WHOLE) != 0) {
            throw new InputException(
                    Finding.input(MESSAGES, "schedule-invalid", typed.label(), context.get(typed), months));
        }
        return done;
    }

    /** Differences of running sums, which lose no centavo however those were rounded. */
    private static List<BigDecimal> steps(List<BigDecimal> running) {
        return IntStream.range(0, running.size())
                .mapToObj(month -> running.get(month).subtract(month == 0 ? BigDecimal.ZERO : running.get(month - 1)))
                .toList();
    }

    /** A row of the table. A row of running sums has no total. */
    private record Row(Text name, String measure, List<BigDecimal> months, List<Figure> figures, boolean running) {}

    private static Figure derive(String equation, Figure... inputs) {
        return Figure.derive("budget.schedule", MESSAGES.text("budget.schedule"), equation, Unit.NONE, inputs);
    }

    private static Figure sum(String key, List<Figure> terms) {
        return Figure.of(
                        key,
                        MESSAGES.text("total"),
                        "S",
                        terms.stream().mapToDouble(Figure::value).sum(),
                        Unit.NONE)
                .summing(() -> terms);
    }

    private static List<Figure> stepFigures(List<Figure> running) {
        return IntStream.range(0, running.size())
                .mapToObj(month -> month == 0
                        ? running.get(0)
                        : derive(
                                "Δ = S - S_0",
                                running.get(month).as("S"),
                                running.get(month - 1).as("S_0")))
                .toList();
    }

    /** What a stage has cost by the end of each month. */
    private static List<Figure> runningFigures(Figure cost, List<Figure> shares) {
        return IntStream.rangeClosed(1, shares.size())
                .mapToObj(months -> derive(
                        "S = floor(PT * f + 0.5) / 100",
                        cost,
                        Shared.sum("share", MESSAGES.text("accumulated"), "f", Unit.NONE, shares.subList(0, months))))
                .toList();
    }

    /** Where systems disagree on the months, the works last as long as the longest. */
    static Table of(SolverContext output, List<Breakdown.Step> stages, Figure whole, Text sumName)
            throws InputException {
        int months = 0;
        for (Breakdown.Step stage : stages) {
            months = Math.max(months, stage.system().context().get(MONTHS).intValue());
        }
        return table(rows(stages, progress(output, stages, months), whole, sumName), months, sumName);
    }

    private static List<Row> rows(
            List<Breakdown.Step> stages, List<List<BigDecimal>> progress, Figure whole, Text sumName) {
        int months = progress.get(0).size();
        BigDecimal total = BigDecimal.valueOf(whole.value());
        List<List<Figure>> byStage = new ArrayList<>();
        List<Row> all = new ArrayList<>();
        List<BigDecimal> paid = new ArrayList<>(Collections.nCopies(months, BigDecimal.ZERO));
        for (int index = 0; index < stages.size(); index++) {
            Breakdown.Step stage = stages.get(index);
            List<BigDecimal> done = progress.get(index);
            BigDecimal sum = stage.row().sum();
            List<BigDecimal> running = done.stream()
                    .map(percent -> sum.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP))
                    .toList();
            IntStream.range(0, months)
                    .forEach(month -> paid.set(month, paid.get(month).add(running.get(month))));
            List<Figure> shares = IntStream.range(0, months)
                    .mapToObj(month -> Figure.of(
                            "budget share " + stage.row().number() + " " + month,
                            Text.join(", ", List.of(stage.name(), MESSAGES.text("month", month + 1))),
                            "f",
                            steps(done).get(month).doubleValue(),
                            Unit.NONE))
                    .toList();
            byStage.add(runningFigures(stage.row().figure(), shares));
            all.add(new Row(stage.name(), "%", steps(done), shares, false));
            all.add(new Row(
                    Text.EMPTY,
                    Unit.REAIS.symbol().in(Locale.ROOT),
                    steps(running),
                    stepFigures(byStage.get(byStage.size() - 1)),
                    false));
        }
        List<Figure> paidFigures = IntStream.range(0, months)
                .mapToObj(month -> sum(
                        "budget paid " + month,
                        byStage.stream().map(own -> own.get(month)).toList()))
                .toList();
        List<Figure> percentFigures = paidFigures.stream()
                .map(sum -> derive("f = floor(10000 * S / PT + 0.5) / 100", sum, whole))
                .toList();
        List<BigDecimal> percents = paid.stream()
                .map(sum -> sum.multiply(WHOLE).divide(total, 2, RoundingMode.HALF_UP))
                .toList();
        all.add(new Row(sumName, "%", steps(percents), stepFigures(percentFigures), false));
        all.add(new Row(Text.EMPTY, Unit.REAIS.symbol().in(Locale.ROOT), steps(paid), stepFigures(paidFigures), false));
        all.add(new Row(MESSAGES.text("accumulated"), "%", percents, percentFigures, true));
        all.add(new Row(Text.EMPTY, Unit.REAIS.symbol().in(Locale.ROOT), paid, paidFigures, true));
        return all;
    }

    private static Table table(List<Row> all, int months, Text sumName) {
        Rows rows = new Rows(MESSAGES, "budget.schedule", all.size(), String::valueOf);
        List<Column> columns = new ArrayList<>(List.of(
                rows.words("stage", row -> all.get(row).name()),
                rows.names("measure", row -> all.get(row).measure())));
        IntStream.range(0, months)
                .forEach(month -> columns.add(Column.numbers(
                                "month_" + (month + 1),
                                MESSAGES.text("month", month + 1),
                                Unit.NONE,
                                all.stream()
                                        .map(row -> row.months().get(month))
                                        .mapToDouble(value -> value.signum() == 0 ? Double.NaN : value.doubleValue())
                                        .toArray())
                        .withGaps()
                        .explainedBy(row -> all.get(row).figures().get(month))));
        columns.add(Column.numbers(
                        "total",
                        sumName,
                        Unit.NONE,
                        all.stream()
                                .mapToDouble(row -> row.running()
                                        ? Double.NaN
                                        : row.months().stream()
                                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                                .doubleValue())
                                .toArray())
                .withGaps()
                .explainedBy(row -> sum("budget schedule " + row, all.get(row).figures())));
        return rows.table(columns)
                .emphasising(row -> row < all.size() - SUM_ROWS ? Table.Emphasis.NONE : Table.Emphasis.MAJOR);
    }
}
