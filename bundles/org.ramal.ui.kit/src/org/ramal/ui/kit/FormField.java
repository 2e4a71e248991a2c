package org.ramal.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.edit.property.Property;

/** One line of a form: label, editor and unit, and under them what is wrong with the value. */
final class FormField {
    /** Under this key a field's editor holds its property's key. */
    static final String KEY = "ramal.property";

    private static final int NARROW_LABEL = 150;
    private static final int SHORT_CHOICE = 16;

    private final Session session;
    private final Control editor;
    private final Label complaint;
    private final Runnable resized;
    private Property property;
    private Object subject;
    private List<String> options = List.of();
    private String shown = "";
    private boolean committing;

    FormField(Composite parent, Session session, Property property, int labelWidth, Runnable resized) {
        this.session = session;
        this.property = property;
        this.resized = resized;
        Label label = Looks.label(parent, property.label(), null, Looks.INK);
        // A clipped "DN 100" would read as "DN 10", so in a narrow form long choices get a line of their own.
        boolean wide = labelWidth <= NARROW_LABEL
                && property.options().stream().anyMatch(option -> option.length() > SHORT_CHOICE);
        GridDataFactory.swtDefaults()
                .hint(labelWidth, SWT.DEFAULT)
                .span(wide ? 3 : 1, 1)
                .applyTo(label);
        editor = switch (property.kind()) {
            case TEXT, NUMBER -> text(parent);
            case CHOICE -> combo(parent);
            case FLAG -> check(parent);
        };
        editor.setData(KEY, property.key());
        boolean number = property.kind() == Property.Kind.NUMBER;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .span(wide ? 3 : number ? 1 : 2, 1)
                .applyTo(editor);
        if (number) {
            Looks.label(parent, property.unit(), null, Looks.GREY);
        }
        if (!property.help().isEmpty()) {
            label.setToolTipText(property.help());
            editor.setToolTipText(property.help());
        }
        complaint = Looks.label(parent, "", null, Looks.RED);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(complaint);
        complaint.setVisible(false);
    }

    private Control text(Composite parent) {
        Text text = new Text(parent, SWT.BORDER);
        text.addListener(SWT.FocusOut, event -> commitText());
        text.addListener(Typing.COMMIT, event -> event.doit = commitText());
        text.addListener(SWT.DefaultSelection, event -> {
            if (commitText() && !text.isDisposed()) {
                text.selectAll();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText(shown);
                complain(property.problem());
            }
        });
        return text;
    }

    private Control combo(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> commit(options.get(combo.getSelectionIndex())));
        // Scrolling the form must not change a value on the way.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    private Control check(Composite parent) {
        Button check = new Button(parent, SWT.CHECK);
        check.addListener(
                SWT.Selection,
                event -> commit(check.getSelection() || check.getGrayed() ? Property.yes() : Property.no()));
        return check;
    }

    private boolean commitText() {
        String words = ((Text) editor).getText();
        if (words.equals(shown)) {
            complain(property.problem());
            return true;
        }
        return commit(words);
    }

    private boolean commit(String words) {
        // A question about the number takes the focus, which would commit again.
        if (committing) {
            return false;
        }
        committing = true;
        Property edited = property;
        Optional<String> refusal =
                Typing.apply(editor.getShell(), session, edited.label(), reading -> edited.set(words, reading));
        committing = false;
        if (!editor.isDisposed()) {
            if (refusal.isEmpty() || !(editor instanceof Text)) {
                display();
            }
            complain(refusal.map(cause -> Looks.MESSAGES.get("not-applied", cause))
                    .or(property::problem));
        }
        return refusal.isEmpty();
    }

    void show(Object about, Property now) {
        boolean typing = Objects.equals(about, subject)
                && editor instanceof Text text
                && !text.getText().equals(shown)
                && now.get().equals(shown);
        property = now;
        subject = about;
        if (!typing) {
            display();
            complain(property.problem());
        }
    }

    private void display() {
        shown = property.get();
        if (editor instanceof Text text) {
            if (!text.getText().equals(shown)) {
                text.setText(shown);
                // A text of several lines reads back as one, and must not count as changed.
                shown = text.getText();
            }
            if (!text.getMessage().equals(property.fallback())) {
                text.setMessage(property.fallback());
            }
        } else if (editor instanceof Combo combo) {
            displayChoice(combo);
        } else {
            ((Button) editor).setGrayed(shown.isEmpty());
            ((Button) editor).setSelection(!shown.equals(Property.no()));
        }
    }

    private void displayChoice(Combo combo) {
        options = new ArrayList<>(property.options());
        if (shown.isEmpty() || !property.fallback().isEmpty()) {
            options.add(0, "");
        }
        String[] items = options.stream()
                .map(option -> option.isEmpty() ? property.fallback() : option)
                .toArray(String[]::new);
        if (items.length == combo.getItemCount() && items.length > 0 && !items[0].equals(combo.getItem(0))) {
            combo.setItem(0, items[0]);
        }
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
        }
        combo.select(options.indexOf(shown));
    }

    private void complain(Optional<String> problem) {
        String words = Looks.literal(problem.orElse(""));
        if (!words.equals(complaint.getText())) {
            complaint.setText(words);
            editor.setBackground(problem.isPresent() ? Looks.PALE_RED : null);
            Looks.show(complaint, problem.isPresent());
            resized.run();
        }
    }
}
