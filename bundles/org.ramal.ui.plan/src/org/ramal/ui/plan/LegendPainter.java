package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.ramal.core.internal.plan.LabelSpace;
import org.ramal.core.internal.plan.Scales;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Scene;
import org.ramal.text.Unit;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.TextWidths;

/** The legend, the scale bar and the north arrow. Each takes its room, so that no label falls under it. */
record LegendPainter(GC gc, Viewport view, LabelSpace space) {
    private static final int MARGIN = 8;

    void paint(Scene scene, Colouring colouring) {
        gc.setFont(Looks.font(0.85, SWT.NORMAL));
        gc.setBackground(Looks.WHITE);
        gc.setForeground(Looks.GREY);
        int line = gc.getFontMetrics().getHeight();
        if (scene.graph().nodeCount() == 0) {
            String hint = MESSAGES.get("empty");
            gc.setFont(null);
            // At the top and on white, so that it can be read over a background.
            gc.drawText(hint, (view.width() - gc.textExtent(hint).x) / 2, MARGIN);
            gc.setFont(Looks.font(0.85, SWT.NORMAL));
        }
        if (scene.layout().isSchematic()) {
            String note = MESSAGES.get("schematic");
            gc.drawString(note, MARGIN, view.height() - line - 4);
            space.block(0, view.height() - line - 4, TextWidths.of(gc, note) + MARGIN, line + 4);
        } else {
            scaleBar(line);
            north(line);
        }
        if (colouring.labels.size() > 1) {
            legend(colouring, line);
        }
    }

    private void scaleBar(int line) {
        double metres = Scales.roundStep(60 / view.scale());
        int right = MARGIN + (int) Math.round(metres * view.scale());
        int y = view.height() - MARGIN;
        gc.setForeground(Looks.INK);
        gc.drawPolyline(new int[] {MARGIN, y - 5, MARGIN, y, right, y, right, y - 5});
        gc.drawString(Words.say(Unit.METRE.showPlain(metres)), MARGIN + 5, y - line - 1, true);
        space.block(0, y - line, right + MARGIN, line + MARGIN);
    }

    private void north(int line) {
        int x = view.width() - 18;
        int y = MARGIN + line;
        gc.drawString("N", x - TextWidths.of(gc, "N") / 2, MARGIN - 2, true);
        gc.setBackground(Looks.INK);
        gc.fillPolygon(new int[] {x, y, x + 6, y + 20, x, y + 15, x - 6, y + 20});
        space.block(x - 10, 0, 30, y + 22);
    }

    /** Along the bottom, where it hides least of a wide plan, in as few lines as the width allows. */
    private void legend(Colouring colouring, int line) {
        String title = colouring.theme.title() + ":";
        int indent = TextWidths.of(gc, title);
        List<String> labels = colouring.labels.subList(1, colouring.labels.size());
        int[] lefts = new int[labels.size()];
        int[] rows = new int[labels.size()];
        int width = 0;
        int row = 0;
        for (int index = 0, at = indent; index < labels.size(); index++) {
            int own = TextWidths.of(gc, labels.get(index)) + 24;
            if (at > indent && at + own > view.width() - 2 * MARGIN) {
                at = indent;
                row++;
            }
            lefts[index] = at;
            rows[index] = row;
            at += own;
            width = Math.max(width, at);
        }
        int height = (row + 1) * line;
        int x = Math.max(MARGIN, view.width() - width - MARGIN);
        int y = view.height() - height - 4 - (x < 190 ? line + MARGIN : 0);
        gc.setBackground(Looks.WHITE);
        gc.fillRectangle(x - 4, y - 2, width + 8, height + 4);
        space.block(x - 4, y - 2, width + 8, height + 4);
        gc.setForeground(Looks.INK);
        gc.drawString(title, x, y, true);
        for (int index = 0; index < labels.size(); index++) {
            int top = y + rows[index] * line;
            gc.setBackground(colouring.colours.get(index + 1));
            gc.fillRectangle(x + lefts[index] + 9, top + line / 2 - 5, 11, 11);
            gc.drawString(labels.get(index), x + lefts[index] + 24, top, true);
        }
    }
}
