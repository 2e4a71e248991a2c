package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ramal.ui.kit.Looks;

/** The bar over the plan that chooses its colours and labels. */
final class ViewOptions {
    private ViewOptions() {}

    static Control create(Composite parent, PlanFigure figure) {
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setBackground(Looks.PANEL);
        bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
        RowLayoutFactory.fillDefaults()
                .center(true)
                .wrap(false)
                .margins(8, 2)
                .spacing(8)
                .applyTo(bar);
        Looks.label(bar, MESSAGES.get("colours"), null, Looks.GREY);
        Combo themes = new Combo(bar, SWT.READ_ONLY);
        themes.setItems(
                Stream.of(Colouring.Theme.values()).map(Colouring.Theme::title).toArray(String[]::new));
        themes.select(0);
        themes.addListener(
                SWT.Selection, event -> figure.setTheme(Colouring.Theme.values()[themes.getSelectionIndex()]));
        Looks.label(bar, "  " + MESSAGES.get("labels"), null, Looks.GREY);
        for (LabelPainter.Caption caption : LabelPainter.Caption.values()) {
            Button check = new Button(bar, SWT.CHECK);
            check.setText(MESSAGES.get("caption." + caption.name().toLowerCase(Locale.ROOT)));
            check.setSelection(figure.captions().contains(caption));
            check.addListener(SWT.Selection, event -> {
                if (!figure.captions().remove(caption)) {
                    figure.captions().add(caption);
                }
                figure.lookChanged();
            });
        }
        return bar;
    }
}
