package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.report.cad.plan.Plans;
import org.ramal.report.pdf.PdfPlots;
import org.ramal.text.UserException;

/** The sheets that {@link SheetsExporter} would write, as shapes for the screen. Places are in points, with y growing downward. */
public final class SheetPreview {
    /** An image file that fills a rectangle. */
    public record Picture(byte[] file, double left, double top, double width, double height) {}

    /** @param pictures lie under the shapes */
    public record Page(double width, double height, List<Picture> pictures, List<Drawing.Shape> shapes) {}

    private final Drawings drawings;
    private final SheetFrame furniture;

    public SheetPreview(ProjectResults results, Locale locale) throws UserException {
        drawings = new Drawings(results, locale);
        furniture = new SheetFrame(
                drawings.paper, results.project(), Covers.of(results, Drawings.MESSAGES.text("kind"), locale), locale);
    }

    public String paper() {
        return drawings.paper.name();
    }

    public List<String> titles() {
        return drawings.views.stream().map(View::title).toList();
    }

    public List<Finding> findings() {
        return drawings.findings;
    }

    /** Empty where no system has coordinates. */
    public Optional<Plans.Arrangement> arrangement() {
        return drawings.plans.arrangement();
    }

    /** @param index from 0 */
    public Page page(int index) {
        PdfPlots.Plot plot = SheetsExporter.plot(
                new SheetsExporter.Page(drawings.views.get(index), 0), furniture, index + 1, drawings.views.size());
        List<Picture> pictures = new ArrayList<>();
        plot.photos()
                .forEach(photo -> pictures.add(new Picture(
                        photo.jpeg(),
                        photo.frame().left(),
                        photo.frame().top(),
                        photo.frame().width(),
                        photo.frame().height())));
        PdfPlots.Frame room = SheetsExporter.logoFrame(furniture);
        furniture.cover().logo().ifPresent(logo -> {
            double width = logo.width() * logo.scaleWithin(room.width(), room.height());
            double height = width * logo.height() / logo.width();
            pictures.add(new Picture(
                    logo.file(),
                    room.left() + (room.width() - width) / 2,
                    room.top() + (room.height() - height) / 2,
                    width,
                    height));
        });
        return new Page(
                drawings.paper.width * SheetsExporter.POINTS,
                drawings.paper.height * SheetsExporter.POINTS,
                pictures,
                Stream.concat(plot.view().stream(), plot.furniture().stream()).toList());
    }
}
