package org.ramal.ui.kit;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A control that the Edit menu works on while it has the focus. */
public interface EditTarget {
    void copy();

    void paste();

    void delete();

    void selectAll();

    default void serve(Control control) {
        control.setData(EditTarget.class.getName(), this);
    }

    static Optional<EditTarget> focused(Display display) {
        Control focus = display.getFocusControl();
        if (focus instanceof org.eclipse.swt.widgets.Text text) {
            return Optional.of(new EditTarget() {
                @Override
                public void copy() {
                    text.copy();
                }

                @Override
                public void paste() {
                    text.paste();
                }

                @Override
                public void delete() {
                    text.insert("");
                }

                @Override
                public void selectAll() {
                    text.selectAll();
                }
            });
        }
        return Optional.ofNullable(focus).map(control -> (EditTarget) control.getData(EditTarget.class.getName()));
    }
}
