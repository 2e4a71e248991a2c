package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.ramal.model.field.Fields;
import org.ramal.solver.common.Rows;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The cronograma físico-financeiro: each stage by month, in per cent and in reais. */
final class Schedule {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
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

    /** The per cent of a stage that is done by the end of each month. */
    private static List<BigDecimal> progress(SolverContext context, Stage stage, int months) throws InputException {
        TextParameter typed = SHARES.get(stage.ordinal());
        if (!context.isSet(typed)) {
            int first = QUARTERS[stage.ordinal()][0] * months / 4;
            int span = (QUARTERS[stage.ordinal()][1] * months + 3) / 4 - first;
            return IntStream.rangeClosed(1, months)
                    .mapToObj(month -> WHOLE.multiply(BigDecimal.valueOf(Math.max(0, Math.min(span, month - first))))
                            .divide(BigDecimal.valueOf(span), 2, RoundingMode.HALF_UP))
                    .toList();
        }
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
                        "S = floor(P * f + 0.5) / 100",
                        cost,
                        Shared.sum("share", MESSAGES.text("accumulated"), "f", Unit.NONE, shares.subList(0, months))))
                .toList();
    }

    static Table of(SolverContext context, Map<Stage, List<PricedLine>> stages, Figure whole) throws InputException {
        int months = context.get(MONTHS).intValue();
        BigDecimal total = BigDecimal.valueOf(whole.value());
        List<List<Figure>> byStage = new ArrayList<>();
        List<Row> all = new ArrayList<>();
        List<BigDecimal> paid = new ArrayList<>(Collections.nCopies(months, BigDecimal.ZERO));
        for (Map.Entry<Stage, List<PricedLine>> stage : stages.entrySet()) {
            List<BigDecimal> done = progress(context, stage.getKey(), months);
            BigDecimal sum = PricedLine.sum(stage.getValue());
            List<BigDecimal> running = done.stream()
                    .map(percent -> sum.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP))
                    .toList();
            IntStream.range(0, months)
                    .forEach(month -> paid.set(month, paid.get(month).add(running.get(month))));
            List<Figure> shares = IntStream.range(0, months)
                    .mapToObj(month -> Figure.of(
                            "budget share " + stage.getKey().getLiteral() + " " + month,
                            Text.join(", ", List.of(Fields.label(stage.getKey()), MESSAGES.text("month", month + 1))),
                            "f",
                            steps(done).get(month).doubleValue(),
                            Unit.NONE))
                    .toList();
            byStage.add(runningFigures(BudgetTables.cost(stages, stage.getKey()), shares));
            all.add(new Row(BudgetTables.name(stages, stage.getKey()), "%", steps(done), shares, false));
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
                .map(sum -> derive("f = floor(10000 * S / P + 0.5) / 100", sum, whole))
                .toList();
        List<BigDecimal> percents = paid.stream()
                .map(sum -> sum.multiply(WHOLE).divide(total, 2, RoundingMode.HALF_UP))
                .toList();
        all.add(new Row(MESSAGES.text("total"), "%", steps(percents), stepFigures(percentFigures), false));
        all.add(new Row(Text.EMPTY, Unit.REAIS.symbol().in(Locale.ROOT), steps(paid), stepFigures(paidFigures), false));
        all.add(new Row(MESSAGES.text("accumulated"), "%", percents, percentFigures, true));
        all.add(new Row(Text.EMPTY, Unit.REAIS.symbol().in(Locale.ROOT), paid, paidFigures, true));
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
                        MESSAGES.text("total"),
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
        return rows.table(columns);
    }
}
