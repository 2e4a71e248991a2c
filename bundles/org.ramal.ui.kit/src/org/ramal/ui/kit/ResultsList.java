package org.ramal.ui.kit;

import static org.ramal.ui.kit.Looks.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramal.core.result.Advice;
import org.ramal.core.result.Block;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.Sheet;
import org.ramal.text.Text;

/** Figures, tables and charts as a list. A double click opens the derivation, the table or the chart. */
public final class ResultsList {
    private final Session session;
    private final Composite composite;
    private final org.eclipse.swt.widgets.Table list;
    private final Label hint;
    private List<Block> blocks = List.of();

    public ResultsList(Composite parent, Session session) {
        this.session = session;
        composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(composite);
        list = new org.eclipse.swt.widgets.Table(composite, SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(list);
        TableColumn label = new TableColumn(list, SWT.LEFT);
        TableColumn value = new TableColumn(list, SWT.RIGHT);
        label.setText(MESSAGES.get("results"));
        value.setText(MESSAGES.get("why.value"));
        list.setHeaderVisible(true);
        list.addListener(SWT.Resize, event -> {
            int width = list.getClientArea().width - 14;
            value.setWidth(Math.min(170, width / 3));
            label.setWidth(Math.max(20, width - Math.min(170, width / 3)));
        });
        list.addListener(SWT.DefaultSelection, event -> open(blocks.get(list.indexOf((TableItem) event.item))));
        hint = Looks.label(composite, "", Looks.font(0.9, SWT.NORMAL), Looks.GREY);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 0)
                .applyTo(hint);
    }

    public Control control() {
        return composite;
    }

    /** @param absence what to say when there is nothing to list */
    public void show(List<Block> shown, String absence) {
        blocks = shown.stream()
                .filter(block -> !(block instanceof Paragraph || block instanceof Advice || block instanceof Drawing))
                .toList();
        list.setItemCount(blocks.size());
        for (int row = 0; row < blocks.size(); row++) {
            TableItem item = list.getItem(row);
            Block block = blocks.get(row);
            item.setText(new String[] {
                Words.say(title(block)),
                block instanceof Figure figure
                        ? Words.say(figure.shown())
                        : block instanceof Heading ? "" : MESSAGES.get("results.open")
            });
            item.setFont(block instanceof Heading ? Looks.bold() : null);
            item.setForeground(session.isStale() ? Looks.FADED : block instanceof Figure ? Looks.INK : Looks.BLUE);
        }
        String words = Looks.literal(blocks.isEmpty() ? absence : MESSAGES.get("results.hint"));
        if (!words.equals(hint.getText())) {
            hint.setText(words);
            composite.layout();
        }
    }

    private static Text title(Block block) {
        if (block instanceof Figure figure) {
            return figure.label();
        }
        if (block instanceof Heading heading) {
            return heading.text();
        }
        return block instanceof Table table ? table.title() : ((Chart) block).title();
    }

    private void open(Block block) {
        Shell shell = list.getShell();
        int width = Math.min(1200, shell.getSize().x - 80);
        if (block instanceof Figure figure) {
            new WhyDialog(shell, figure, session.isStale()).open();
        } else if (block instanceof Table table) {
            new PaneDialog(
                            shell,
                            Words.say(table.title()),
                            Math.min(width, 160 + 110 * table.columns().size()),
                            440,
                            pane -> new Grid<>(pane, session, Sheet.of(table)))
                    .open();
        } else if (block instanceof Chart chart) {
            new PaneDialog(
                            shell,
                            Words.say(chart.title()),
                            width,
                            480,
                            pane -> new ChartView(pane).show(Optional.of(chart), "", session.isStale()))
                    .open();
        }
    }
}
