package org.ramal.solver.budget;

import static org.ramal.solver.budget.BudgetSolver.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Column;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.core.solver.TextParameter;
import org.ramal.model.Stage;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The cronograma físico-financeiro: each stage by month, in per cent and in reais. */
final class Schedule {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final NumberParameter MONTHS = new NumberParameter(
                    MESSAGES, "budget.months", "n", Unit.COUNT, "[1,12]")
            .whole()
            .withDefault(4);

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
    private record Row(Text name, String measure, List<BigDecimal> months, boolean running) {}

    static Table of(SolverContext context, Map<Stage, List<Line>> stages, BigDecimal total) throws InputException {
        int months = context.get(MONTHS).intValue();
        List<Row> all = new ArrayList<>();
        List<BigDecimal> paid = new ArrayList<>(Collections.nCopies(months, BigDecimal.ZERO));
        for (Map.Entry<Stage, List<Line>> stage : stages.entrySet()) {
            List<BigDecimal> done = progress(context, stage.getKey(), months);
            BigDecimal sum = Line.sum(stage.getValue());
            List<BigDecimal> running = done.stream()
                    .map(percent -> sum.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP))
                    .toList();
            IntStream.range(0, months)
                    .forEach(month -> paid.set(month, paid.get(month).add(running.get(month))));
            all.add(new Row(BudgetTables.name(stages, stage.getKey()), "%", steps(done), false));
            all.add(new Row(Text.EMPTY, "R$", steps(running), false));
        }
        List<BigDecimal> percents = paid.stream()
                .map(sum -> sum.multiply(WHOLE).divide(total, 2, RoundingMode.HALF_UP))
                .toList();
        all.add(new Row(MESSAGES.text("total"), "%", steps(percents), false));
        all.add(new Row(Text.EMPTY, "R$", steps(paid), false));
        all.add(new Row(MESSAGES.text("accumulated"), "%", percents, true));
        all.add(new Row(Text.EMPTY, "R$", paid, true));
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
                        .withGaps()));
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
                .withGaps());
        return rows.table(columns);
    }
}
