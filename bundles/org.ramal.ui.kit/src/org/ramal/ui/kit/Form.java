package org.ramal.ui.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ramal.edit.Session;
import org.ramal.edit.property.Property;

/** Properties in titled groups, one to a line. It keeps its controls while the lines stay the same, and so the focus. */
public final class Form {
    /** Something to do with a group, shown as a link above its fields. */
    public record Offer(String label, Runnable action) {}

    /** @param note words under the title, or empty */
    public record Group(String title, String note, List<Property> properties, List<Offer> offers) {
        public Group(String title, List<Property> properties) {
            this(title, "", properties, List.of());
        }
    }

    private final Session session;
    private final ScrolledComposite scroller;
    private final int labelWidth;
    private final List<FormField> fields = new ArrayList<>();
    private final List<Consumer<List<Group>>> texts = new ArrayList<>();
    private Composite body;
    private List<Group> groups = List.of();
    private List<Object> shape;

    public Form(Composite parent, Session session, int labelWidth) {
        this.session = session;
        this.labelWidth = labelWidth;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setBackground(Looks.WHITE);
        scroller.addListener(SWT.Resize, event -> fit());
    }

    public Control control() {
        return scroller;
    }

    /** @param subject what the fields are about; when it changes, words that were typed and refused are dropped */
    public void show(Object subject, List<Group> shown) {
        groups = shown;
        List<Object> newShape = new ArrayList<>();
        for (Group group : groups) {
            newShape.add(List.of(group.note(), group.offers().size()));
            group.properties().forEach(property -> newShape.add(property.key()));
        }
        if (!newShape.equals(shape)) {
            shape = newShape;
            build();
        }
        Iterator<FormField> field = fields.iterator();
        groups.forEach(
                group -> group.properties().forEach(property -> field.next().show(subject, property)));
        texts.forEach(text -> text.accept(groups));
    }

    private void build() {
        Composite old = body;
        fields.clear();
        texts.clear();
        body = new Composite(scroller, SWT.NONE);
        body.setBackground(Looks.WHITE);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 4)
                .spacing(6, 3)
                .applyTo(body);
        IntStream.range(0, groups.size()).forEach(this::addGroup);
        scroller.setContent(body);
        if (old != null) {
            // Later, since one of its controls may be in the middle of the event that led here.
            old.setVisible(false);
            old.getDisplay().asyncExec(old::dispose);
        }
        texts.forEach(text -> text.accept(groups));
        fit();
    }

    private void addGroup(int index) {
        Group group = groups.get(index);
        GridDataFactory line =
                GridDataFactory.fillDefaults().span(3, 1).grab(true, false).hint(100, SWT.DEFAULT);
        Label title = Looks.label(body, "", Looks.bold(), Looks.BLUE);
        line.copy().indent(0, index == 0 ? 4 : 12).applyTo(title);
        texts.add(now -> setText(title.getText(), Looks.literal(now.get(index).title()), title::setText));
        if (!group.note().isEmpty()) {
            line.applyTo(Looks.label(body, group.note(), null, Looks.GREY));
        }
        // Above the fields, since on a small screen a long group's end is out of sight.
        for (int offer = 0; offer < group.offers().size(); offer++) {
            int own = offer;
            Link link = new Link(body, SWT.NONE);
            line.applyTo(link);
            link.addListener(
                    SWT.Selection,
                    event -> groups.get(index).offers().get(own).action().run());
            texts.add(now -> setText(
                    link.getText(), "<a>" + now.get(index).offers().get(own).label() + "</a>", link::setText));
        }
        group.properties()
                .forEach(property -> fields.add(new FormField(body, session, property, labelWidth, this::fit)));
    }

    private static void setText(String old, String text, Consumer<String> setter) {
        if (!old.equals(text)) {
            setter.accept(text);
        }
    }

    private void fit() {
        if (body != null) {
            scroller.setMinHeight(body.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
            body.layout();
        }
    }
}
