package org.ramal.core.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Derivation;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Picture;
import org.ramal.core.result.Table;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/**
 * A report in one language, as every format renders it. Headings come numbered; a format adds contents and pages.
 *
 * @param template the office's own file, whose styles, header and footer a format that has templates takes over
 */
public record Document(Locale locale, Cover cover, List<Block> blocks, Optional<Path> template) {
    private static final Messages MESSAGES = Messages.beside(Document.class);

    /** A line of the cover. */
    public record Entry(String label, String value) {}

    /**
     * The first page, and the signature on the last.
     *
     * @param kind what the document is, such as "Memorial de cálculo"
     * @param signature the lines under the signature's rule
     * @param alert a warning for every page, such as that the calculation is incomplete; empty for none
     */
    public record Cover(
            String kind,
            String title,
            List<Entry> entries,
            List<String> signature,
            String alert,
            Optional<Picture> logo) {
        public Cover(String kind, String title, List<Entry> entries, List<String> signature, String alert) {
            this(kind, title, entries, signature, alert, Optional.empty());
        }

        public Cover {
            entries = List.copyOf(entries);
            signature = List.copyOf(signature);
        }
    }

    public Document {
        blocks = List.copyOf(blocks);
    }

    public Document(Locale locale, Cover cover, List<Block> blocks) {
        this(locale, cover, blocks, Optional.empty());
    }

    public Document withTemplate(Optional<Path> file) {
        return new Document(locale, cover, blocks, file);
    }

    /** Writes it to a file, which a failure or a cancellation leaves as it was. */
    public void write(FileFormat<ReportFormat> format, Path file, BooleanSupplier cancelled) throws UserException {
        SafeFiles.write(file, stream -> {
            format.use(report -> {
                report.write(this, stream);
                return file;
            });
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    public List<Heading> headings() {
        return blocks.stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList();
    }

    /** The title of the table of contents. */
    public String contentsLabel() {
        return MESSAGES.text("contents").in(locale);
    }

    /** A column's cell in a table's row of sums. */
    public String total(Table table, Column column) {
        if (column.isSummed()) {
            return column.unit().digits(column.sum(), locale);
        }
        // Words of a table's own may be many, and its descriptions have room for them.
        Column labelled = table.sumLabel()
                .flatMap(label -> table.findColumn(Columns.DESCRIPTION))
                .orElse(table.columns().get(0));
        return column == labelled
                ? table.sumLabel().orElse(MESSAGES.text("total")).in(locale)
                : "";
    }

    /** The word before a page number. */
    public String pageLabel() {
        return MESSAGES.text("page").in(locale);
    }

    /** What a figure's symbols stand for, such as "P: population (people)", each with its symbol apart. */
    public List<Entry> legend(Figure figure) {
        List<Entry> legend = new ArrayList<>();
        for (Figure input : figure.derivation().map(Derivation::inputs).orElse(List.of())) {
            String unit = input.unit().symbol().in(locale);
            legend.add(new Entry(input.symbol(), input.label().in(locale) + (unit.isEmpty() ? "" : " (" + unit + ")")));
        }
        return legend;
    }
}
