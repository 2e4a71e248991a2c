package org.ramal.ui.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.ramal.report.cad.plan.Placement;
import org.ramal.report.cad.plan.PlanWindow;
import org.ramal.report.cad.plan.Plans;
import org.ramal.ui.kit.Looks;

/** The outlines of the plan's sheets over the pipes, where the user drags them. Its world is the ground, with north up. */
final class LayoutCanvas extends ZoomCanvas {
    private final Consumer<List<Placement>> placing;
    private final List<PlanWindow> windows = new ArrayList<>();
    private Plans.Arrangement shown;
    private int selected = -1;
    private boolean held;
    private boolean moved;

    /** @param placing keeps the places of all the sheets */
    LayoutCanvas(Composite parent, Consumer<List<Placement>> placing) {
        super(parent);
        this.placing = placing;
        canvas.setBackground(Looks.WHITE);
    }

    /** A sheet that is being dragged stays in the hand. */
    void show(Plans.Arrangement arrangement) {
        shown = arrangement;
        if (!held) {
            windows.clear();
            windows.addAll(arrangement.windows());
            selected = Math.min(Math.max(0, selected), windows.size() - 1);
        }
        canvas.redraw();
    }

    private static double[] inWorld(double... ground) {
        return IntStream.range(0, ground.length)
                .mapToDouble(at -> at % 2 == 0 ? ground[at] : -ground[at])
                .toArray();
    }

    @Override
    double[] bounds() {
        DoubleSummaryStatistics[] axes = {new DoubleSummaryStatistics(), new DoubleSummaryStatistics()};
        if (shown == null) {
            return new double[] {0, 0, 1, 1};
        }
        Stream.concat(
                        shown.pipes().stream(),
                        Stream.concat(windows.stream(), shown.strips().stream()).map(PlanWindow::outline))
                .map(LayoutCanvas::inWorld)
                .forEach(line -> IntStream.range(0, line.length).forEach(at -> axes[at % 2].accept(line[at])));
        return new double[] {axes[0].getMin(), axes[1].getMin(), axes[0].getMax(), axes[1].getMax()};
    }

    @Override
    void paint(GC gc) {
        if (shown == null) {
            return;
        }
        if (selected >= 0) {
            gc.setBackground(Looks.SELECTED);
            gc.fillPolygon(onScreen(inWorld(windows.get(selected).outline())));
        }
        gc.setForeground(Looks.BLUE);
        shown.pipes().forEach(pipe -> gc.drawPolyline(onScreen(inWorld(pipe))));
        gc.setForeground(Looks.FADED);
        shown.strips().forEach(strip -> gc.drawPolyline(onScreen(inWorld(strip.outline()))));
        gc.setForeground(Looks.RED);
        gc.setFont(Looks.bold());
        for (int index = 0; index < windows.size(); index++) {
            PlanWindow window = windows.get(index);
            gc.setLineWidth(1);
            gc.drawPolyline(onScreen(inWorld(window.outline())));
            // The foot of the sheet, where its title block is.
            gc.setLineWidth(4);
            gc.drawPolyline(onScreen(inWorld(window.onGround(0, 0, window.width(), 0))));
            int[] middle = onScreen(window.east(), -window.north());
            gc.drawString(Integer.toString(shown.firstSheet() + index), middle[0] - 4, middle[1] - 8, true);
        }
    }

    @Override
    void grab(double x, double y) {
        Optional<Integer> under = IntStream.range(0, windows.size())
                .filter(index -> windows.get(index).holds(0, x, -y))
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.hypot(
                        windows.get(index).east() - x, windows.get(index).north() + y)));
        held = under.isPresent();
        selected = under.orElse(selected);
        canvas.redraw();
    }

    @Override
    boolean drag(double dx, double dy) {
        if (held) {
            shift(dx, -dy, 0);
            moved |= dx != 0 || dy != 0;
        }
        return held;
    }

    @Override
    void drop() {
        held = false;
        if (moved) {
            moved = false;
            keep();
        }
    }

    private void shift(double east, double north, double degrees) {
        PlanWindow old = windows.get(selected);
        windows.set(
                selected,
                new PlanWindow(
                        old.east() + east,
                        old.north() + north,
                        Math.IEEEremainder(old.degrees() + degrees, 360),
                        old.scale(),
                        old.width(),
                        old.height()));
    }

    void turn(double degrees) {
        if (selected >= 0) {
            shift(0, 0, degrees);
            keep();
        }
    }

    /** In the middle of the view, with north up. */
    void add() {
        if (shown != null) {
            windows.add(new PlanWindow(
                    middle()[0],
                    -middle()[1],
                    0,
                    shown.size().scale(),
                    shown.size().width(),
                    shown.size().height()));
            selected = windows.size() - 1;
            keep();
        }
    }

    /** Removing the last one goes back to the automatic layout. */
    void remove() {
        if (selected >= 0) {
            windows.remove(selected);
            selected = windows.size() - 1;
            keep();
        }
    }

    private void keep() {
        canvas.redraw();
        placing.accept(windows.stream()
                .map(window -> new Placement(window.east(), window.north(), window.degrees()))
                .toList());
    }
}
