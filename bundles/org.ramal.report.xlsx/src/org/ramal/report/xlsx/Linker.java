package org.ramal.report.xlsx;

import static org.ramal.report.xlsx.ExcelReport.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Terms;
import org.ramal.text.Text;

/** Writes the formulas of one system's cells. What they take and no sheet shows goes on the sheet of inputs. */
final class Linker {
    /** Under a spreadsheet's limits of 255 arguments and 8,192 characters. */
    private static final int MOST_ARGUMENTS = 200;

    private static final int MOST_CHARACTERS = 6000;

    private final Worksheet inputs;
    private final Locale locale;
    private final Deque<WorkbookCell> waiting = new ArrayDeque<>();
    /** The title under which the next input goes; null once it is written. */
    private String heading;

    Linker(Worksheet inputs, Locale locale) {

        this.inputs = inputs;
        this.locale = locale;
    }

    void link(List<Worksheet> sheets) {
        for (Worksheet sheet : sheets) {
            heading = sheet.title;
            sheet.cells().filter(cell -> cell.quantity != null).forEach(waiting::add);
            while (!waiting.isEmpty()) {
                write(waiting.poll());
            }
        }
    }

    /** Colours the numbers, once every formula of the workbook is written. */
    static void colour(List<Worksheet> sheets) {
        sheets.stream()
                .flatMap(Worksheet::cells)
                .filter(cell -> cell.quantity != null)
                .forEach(cell -> cell.look = cell.formula != null
                        ? WorkbookCell.Look.FORMULA
                        : cell.quantity.read && !cell.quantity.figure.isGathered()
                                ? WorkbookCell.Look.INPUT
                                : WorkbookCell.Look.FIXED);
    }

    /** Where a row shows all that a formula takes, the formula takes those cells, as a reader expects of quantity times price. */
    private static Optional<Code> inRow(WorkbookCell cell) {
        Quantity quantity = cell.quantity;
        List<Code> taken = new ArrayList<>();
        for (Quantity.Use use : quantity.inputs) {
            Optional<WorkbookCell> beside = cell.sheet.rows.get(cell.row).values().stream()
                    .filter(other -> other.quantity == use.quantity())
                    .findFirst();
            if (beside.isEmpty()) {
                return Optional.empty();
            }
            use.quantity().read = true;
            taken.add(Code.atom(beside.get().address())
                    .converted(beside.get().unit.siFactor(), use.siFactor()));
        }
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(Code.of(
                                quantity.formula.expression(),
                                symbol -> taken.get(quantity.formula.variables().indexOf(symbol)))
                        .converted(quantity.resultFactor, cell.unit.siFactor()));
    }

    private void write(WorkbookCell cell) {
        Quantity quantity = cell.quantity;
        Optional<Code> inRow = inRow(cell);
        if (inRow.isPresent()) {
            cell.formula = inRow.get().text();
        } else if (quantity.home != cell) {
            cell.formula = refer(new Quantity.Use(quantity, cell.unit.siFactor()), cell.sheet)
                    .text();
        } else if (quantity.figure == null) {
            cell.formula = expand(quantity, cell.unit.siFactor(), cell.sheet).text();
        } else {
            quantity.figure
                    .terms()
                    .filter(terms -> !terms.figures().isEmpty() && addUp(terms, quantity.figure))
                    .ifPresent(terms -> cell.formula = gather(terms, cell));
        }
    }

    /** A plug-in whose terms do not give its figure gets a plain number, and not a formula that says something else. */
    private static boolean addUp(Terms terms, Figure figure) {
        DoubleSummaryStatistics all = terms.figures().stream()
                .mapToDouble(term -> figure.unit().fromSi(term.si()))
                .summaryStatistics();
        double value = terms.kind() == Terms.Kind.SUM
                ? all.getSum()
                : terms.kind() == Terms.Kind.MIN ? all.getMin() : all.getMax();
        return Math.abs(value - figure.value()) <= 1e-6 * Math.max(1, Math.abs(value));
    }

    private Code expand(Quantity quantity, double siFactor, Worksheet sheet) {
        return Code.of(
                        quantity.formula.expression(),
                        symbol -> refer(
                                quantity.inputs.get(quantity.formula.variables().indexOf(symbol)), sheet))
                .converted(quantity.resultFactor, siFactor);
    }

    private Code refer(Quantity.Use use, Worksheet sheet) {
        Quantity quantity = use.quantity();
        if (quantity.home == null && quantity.figure == null) {
            return expand(quantity, use.siFactor(), sheet);
        }
        WorkbookCell home = home(quantity);
        return Code.atom(home.seenFrom(sheet)).converted(home.unit.siFactor(), use.siFactor());
    }

    private WorkbookCell home(Quantity quantity) {
        quantity.read = true;
        if (quantity.home == null) {
            Figure figure = quantity.figure;
            String label = figure.label().in(locale);
            int start = figure.source().indexOf("[id=");
            String owner = start < 0
                    ? ""
                    : figure.source().substring(start + 4, figure.source().lastIndexOf(']'));
            quantity.home = addInput(
                    figure,
                    label.contains(owner) || figure.source().startsWith("PipeType")
                            ? label
                            : label + " (" + owner + ")");
            quantity.home.quantity = quantity;
            waiting.add(quantity.home);
        }
        return quantity.home;
    }

    private WorkbookCell addInput(Figure figure, String label) {
        if (heading != null) {
            inputs.paragraph(heading, WorkbookCell.Look.HEADING);
            heading = null;
        }
        return Steps.add(inputs, figure, label, locale);
    }

    private String gather(Terms terms, WorkbookCell cell) {
        List<WorkbookCell> homes = new ArrayList<>();
        List<Quantity.Use> others = new ArrayList<>();
        for (Figure term : terms.figures()) {
            Quantity quantity = cell.quantity.scope.of(term);
            boolean plain = quantity.figure != null;
            if (quantity.home == null && plain && term.value() == 0 && terms.kind() == Terms.Kind.SUM) {
                continue;
            }
            if ((quantity.home != null || plain) && home(quantity).unit.siFactor() == cell.unit.siFactor()) {
                homes.add(quantity.home);
            } else {
                others.add(new Quantity.Use(quantity, cell.unit.siFactor()));
            }
        }
        Function<Worksheet, List<String>> arguments = sheet -> Stream.concat(
                        ranges(homes, sheet).stream(),
                        others.stream().map(use -> refer(use, sheet).text()))
                .toList();
        List<String> direct = arguments.apply(cell.sheet);
        if (direct.isEmpty() || direct.size() == 1 && !direct.get(0).contains(":")) {
            return direct.isEmpty() ? null : direct.get(0);
        }
        boolean fits = direct.size() <= MOST_ARGUMENTS
                && direct.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS;
        return terms.kind() + "("
                + String.join(",", fits ? direct : ranges(parts(terms.kind(), homes, others, cell), cell.sheet)) + ")";
    }

    /** Too many terms for one formula are gathered in parts, on the sheet of inputs. */
    private List<WorkbookCell> parts(
            Terms.Kind kind, List<WorkbookCell> homes, List<Quantity.Use> others, WorkbookCell whole) {
        List<Map.Entry<String, Double>> terms = new ArrayList<>();
        homes.forEach(home -> terms.add(Map.entry(home.seenFrom(inputs), home.value)));
        others.forEach(use ->
                terms.add(Map.entry(refer(use, inputs).text(), use.quantity().si() / use.siFactor())));
        List<WorkbookCell> parts = new ArrayList<>();
        for (int start = 0, end = 0; start < terms.size(); start = end) {
            for (int characters = 0;
                    end < terms.size() && end - start < MOST_ARGUMENTS && characters < MOST_CHARACTERS;
                    end++) {
                characters += terms.get(end).getKey().length();
            }
            DoubleSummaryStatistics values = terms.subList(start, end).stream()
                    .mapToDouble(Map.Entry::getValue)
                    .summaryStatistics();
            double value = kind == Terms.Kind.SUM
                    ? values.getSum()
                    : kind == Terms.Kind.MIN ? values.getMin() : values.getMax();
            Text label = MESSAGES.text("part", whole.quantity.figure.label(), parts.size() + 1);
            WorkbookCell part = addInput(Figure.of("part", label, "", value, whole.unit), label.in(locale));
            part.look = WorkbookCell.Look.FORMULA;
            part.formula = kind
                    + terms.subList(start, end).stream()
                            .map(Map.Entry::getKey)
                            .collect(Collectors.joining(",", "(", ")"));
            parts.add(part);
        }
        return parts;
    }

    /** With the cells that stand under each other as one range. */
    private static List<String> ranges(List<WorkbookCell> cells, Worksheet from) {
        List<WorkbookCell> sorted = cells.stream()
                .sorted(Comparator.<WorkbookCell, String>comparing(cell -> cell.sheet.name)
                        .thenComparingInt(cell -> cell.column)
                        .thenComparingInt(cell -> cell.row))
                .toList();
        List<String> ranges = new ArrayList<>();
        for (int start = 0, end; start < sorted.size(); start = end) {
            WorkbookCell first = sorted.get(start);
            end = start + 1;
            while (end < sorted.size()
                    && sorted.get(end).sheet == first.sheet
                    && sorted.get(end).column == first.column
                    && sorted.get(end).row == first.row + end - start) {
                end++;
            }
            String last = sorted.get(end - 1).seenFrom(from);
            ranges.add(
                    first.seenFrom(from) + (end - start == 1 ? "" : ":" + last.substring(last.lastIndexOf('!') + 1)));
        }
        return ranges;
    }
}
