package org.ramal.cli.calc;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ramal.cli.RamalCommand;
import org.ramal.cli.terminal.Terminal;
import org.ramal.core.internal.memorial.Summary;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.ProjectResults;
import org.ramal.core.result.Section;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;

/** The results for a person at a terminal. */
final class TextOutput implements Block.Visitor {
    private final PrintWriter out;
    private final Locale locale = Locale.getDefault();

    private TextOutput(PrintWriter out) {
        this.out = out;
    }

    static void write(ProjectResults results, PrintWriter out) {
        TextOutput text = new TextOutput(out);
        for (SystemResults system : results.systems()) {
            text.underlined(Objects.toString(system.system().getName(), ""), "=");
            String title = null;
            for (Section section : system.sections()) {
                if (!section.blocks().isEmpty()
                        && !section.title().in(text.locale).equals(title)) {
                    title = section.title().in(text.locale);
                    text.underlined(title, "-");
                }
                section.blocks().forEach(block -> block.accept(text));
            }
            if (!system.findings().isEmpty()) {
                text.underlined(RamalCommand.MESSAGES.get("findings"), "-");
                system.findings().forEach(finding -> out.println("  " + Terminal.line(finding)));
            }
        }
        for (Section section : results.sections()) {
            text.underlined(section.title().in(text.locale), "=");
            section.blocks().forEach(block -> block.accept(text));
        }
        out.println();
        out.println(new Summary(results).verdict().text().in(text.locale));
    }

    private void underlined(String title, String rule) {
        out.println();
        out.println(title);
        out.println(rule.repeat(title.length()));
    }

    @Override
    public void heading(Heading heading) {
        out.println(" " + heading.text().in(locale));
    }

    @Override
    public void paragraph(Paragraph paragraph) {
        out.println("  " + paragraph.text().in(locale));
    }

    @Override
    public void advice(Advice advice) {
        out.println("  " + advice.text().in(locale));
    }

    @Override
    public void figure(Figure figure) {
        out.println("  " + figure.label().in(locale) + ": "
                + figure.shown().in(locale).replace('\u00a0', ' '));
    }

    @Override
    public void table(Table table) {
        List<String[]> lines = new ArrayList<>();
        if (table.columns().stream()
                .anyMatch(column -> !column.group().in(locale).isEmpty())) {
            lines.add(cells(table, column -> column.group().in(locale)));
        }
        lines.add(cells(table, column -> column.label().in(locale)));
        lines.add(cells(table, column -> column.unit().symbol().in(locale)));
        IntStream.range(0, table.rows()).forEach(row -> lines.add(cells(table, column -> column.text(row, locale))));
        int[] widths = new int[table.columns().size()];
        lines.forEach(line -> Arrays.setAll(widths, index -> Math.max(widths[index], line[index].length())));
        out.println();
        out.println("  " + table.title().in(locale));
        for (String[] line : lines) {
            StringBuilder text = new StringBuilder();
            for (int index = 0; index < line.length; index++) {
                String padding = " ".repeat(widths[index] - line[index].length());
                text.append("  ")
                        .append(table.columns().get(index).isNumeric() ? padding + line[index] : line[index] + padding);
            }
            out.println(text.toString().stripTrailing());
        }
    }

    private static String[] cells(Table table, Function<Column, String> cell) {
        return table.columns().stream().map(cell).toArray(String[]::new);
    }

    @Override
    public void drawing(Drawing drawing) {
        // A terminal shows no pictures; their numbers are in the tables.
    }
}
