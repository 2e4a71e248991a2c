package org.ramal.tests.support;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.text.Text;

/** The words of a document as a reader meets them, without writing a file. */
public record Printed(Document document) {
    /** Its paragraphs, one to a line. */
    public String prose() {
        return joined(blocks(Paragraph.class).map(Paragraph::text));
    }

    /** Its paragraphs, headings, labels and cells of words, one to a line. */
    public String all() {
        return joined(Stream.of(
                        blocks(Paragraph.class).map(Paragraph::text),
                        blocks(Heading.class).map(Heading::text),
                        blocks(Figure.class).map(Figure::label),
                        blocks(Table.class).flatMap(this::words))
                .flatMap(texts -> texts));
    }

    public <B extends Block> Stream<B> blocks(Class<B> kind) {
        return document.blocks().stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The keys of the tables that show a value in red. */
    public List<String> flagged() {
        return blocks(Table.class)
                .filter(table -> table.columns().stream()
                        .anyMatch(column -> IntStream.range(0, table.rows()).anyMatch(column::isFlagged)))
                .map(Table::key)
                .toList();
    }

    private Stream<Text> words(Table table) {
        Stream<Text> cells = table.columns().stream()
                .filter(column -> !column.isNumeric())
                .flatMap(column ->
                        IntStream.range(0, table.rows()).mapToObj(row -> Text.of(column.text(row, document.locale()))));
        return Stream.concat(
                Stream.concat(Stream.of(table.title()), table.columns().stream().map(Column::label)), cells);
    }

    private String joined(Stream<Text> texts) {
        return texts.map(text -> text.in(document.locale())).collect(Collectors.joining("\n"));
    }
}
