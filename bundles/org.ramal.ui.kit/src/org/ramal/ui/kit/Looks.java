package org.ramal.ui.kit;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.ramal.text.Messages;

/** The colours, fonts and icons of the product. */
public final class Looks {
    static final Messages MESSAGES = Messages.beside(Looks.class);

    public static final Color WHITE = colour(0xFFFFFF);
    public static final Color INK = colour(0x222222);
    public static final Color GREY = colour(0x6B6B6B);
    public static final Color FADED = colour(0xA8A8A8);
    public static final Color RULE = colour(0xD5DADF);
    public static final Color PANEL = colour(0xF1F4F7);
    public static final Color BLUE = colour(0x1F4E79);
    public static final Color SELECTED = colour(0xD3E7F7);
    public static final Color RED = colour(0xB00020);
    public static final Color PALE_RED = colour(0xFDE7E9);
    public static final Color PALE_YELLOW = colour(0xFFF4D0);

    private Looks() {}

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Without colours of its own, a canvas has GTK's whole theme parsed at each paint. */
    public static void setColours(Control canvas) {
        canvas.setForeground(INK);
        canvas.setBackground(WHITE);
    }

    public static Font bold() {
        return font(1, SWT.BOLD);
    }

    /** The system's font at a multiple of its size. It is shared, and must not be disposed. */
    public static Font font(double factor, int style) {
        FontData data = Display.getCurrent().getSystemFont().getFontData()[0];
        int height = Math.max(6, (int) Math.round(data.getHeight() * factor));
        String key = "ramal." + height + "." + style;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry().put(key, new FontData[] {new FontData(data.getName(), height, style)});
        }
        return JFaceResources.getFontRegistry().get(key);
    }

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(Looks.class.getResource("/icons/" + name + ".svg"));
    }

    /** A shared image, which must not be disposed. */
    public static Image icon(String name) {
        if (JFaceResources.getImageRegistry().getDescriptor("ramal." + name) == null) {
            JFaceResources.getImageRegistry().put("ramal." + name, descriptor(name));
        }
        return JFaceResources.getImage("ramal." + name);
    }

    /** A user's text for a label or menu, in which an ampersand would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Label label(Composite parent, String text, Font font, Color colour) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setFont(font);
        label.setForeground(colour);
        return label;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Shows or hides a control of a grid layout, with the room that it takes. */
    public static void show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }
}
