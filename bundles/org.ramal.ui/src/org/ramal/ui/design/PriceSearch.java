package org.ramal.ui.design;

import static org.ramal.ui.Application.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ramal.catalog.PriceBook;
import org.ramal.edit.Session;
import org.ramal.edit.property.Reading;
import org.ramal.edit.sheet.CostSheets;
import org.ramal.model.RamalPackage;
import org.ramal.text.Unit;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Searches the price tables, and matches an item of the bill of materials to the entry that is chosen. */
public final class PriceSearch {
    private static final int MOST_SHOWN = 300;

    private PriceSearch() {}

    public static void open(Session session, String item, String description) {
        Progress.run(MESSAGES.get("cost.search"), cancelled -> new PriceBook(session.project()))
                .ifPresent(book -> new PaneDialog(
                                Projects.shell(),
                                description,
                                980,
                                440,
                                pane -> fill(
                                        pane,
                                        book,
                                        description,
                                        entry -> Typing.edit(
                                                pane.getShell(), session, MESSAGES.get("cost.match"), () -> {
                                                    CostSheets.quoted(
                                                                    session.project(),
                                                                    item,
                                                                    RamalPackage.Literals.QUOTE__PRICE)
                                                            .set("", Reading.DECIMAL);
                                                    CostSheets.quoted(
                                                                    session.project(),
                                                                    item,
                                                                    RamalPackage.Literals.QUOTE__CODE)
                                                            .set(entry.code(), Reading.DECIMAL);
                                                })))
                        .open());
    }

    private static void fill(Composite pane, PriceBook book, String description, Consumer<PriceBook.Entry> match) {
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).applyTo(pane);
        Text words = new Text(pane, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(words);
        Table list = new Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(list);
        IntStream.of(70, 90, 50, 720)
                .forEach(width -> new TableColumn(list, width == 90 ? SWT.RIGHT : SWT.LEFT).setWidth(width));
        Label count = Looks.label(pane, "", null, Looks.GREY);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);
        Runnable choose = () -> Stream.of(list.getSelection()).findFirst().ifPresent(row -> {
            match.accept((PriceBook.Entry) row.getData());
            pane.getShell().close();
        });
        Looks.button(pane, MESSAGES.get("cost.match"), choose);
        list.addListener(SWT.DefaultSelection, event -> choose.run());
        words.addListener(SWT.Modify, event -> {
            List<PriceBook.Entry> found = book.search(words.getText());
            list.removeAll();
            found.stream().limit(MOST_SHOWN).forEach(entry -> {
                TableItem row = new TableItem(list, SWT.NONE);
                row.setText(new String[] {
                    entry.code(),
                    Unit.NONE.digits(entry.cost().doubleValue(), Locale.getDefault()),
                    entry.unit(),
                    entry.description()
                });
                row.setData(entry);
            });
            count.setText(MESSAGES.get("cost.found", found.size(), list.getItemCount()));
        });
        words.setText(description.replaceFirst("[ ,].*", "") + " ");
        words.setSelection(words.getCharCount());
    }
}
