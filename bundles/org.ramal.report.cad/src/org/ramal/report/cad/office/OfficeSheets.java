package org.ramal.report.cad.office;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramal.core.result.Finding;
import org.ramal.edit.office.StandardSheets;
import org.ramal.io.dxf.DxfSheet;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Drawings;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.View;
import org.ramal.report.pdf.ForeignPage;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The office's standard sheets that a project has chosen, which end its set. */
public final class OfficeSheets {
    static final Messages MESSAGES = Messages.beside(OfficeSheets.class);
    static final Board.Pen PEN = new Board.Pen("PADRAO", Board.INK, 0.25);

    private static final double MILLIMETRES = 25.4 / 72;

    public final List<View> views = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();

    /** The pages of PDF files, by the views that hold their places. */
    private final Map<View, ForeignPage> pages = new IdentityHashMap<>();

    private final Paper paper;
    private final Locale locale;

    /** @param names of the office's files, or whole paths */
    public OfficeSheets(List<String> names, Paper paper, Locale locale) throws UserException {
        this.paper = paper;
        this.locale = locale;
        for (String name : names) {
            try {
                add(StandardSheets.file(name));
            } catch (InvalidPathException foreign) {
                throw new UserException(MESSAGES.text("missing", name), foreign);
            }
        }
    }

    /** Refuses a file that could not join a set. */
    public static void check(Path file) throws UserException {
        new OfficeSheets(List.of(), Paper.A1, Locale.ROOT).add(file);
    }

    private void add(Path file) throws UserException {
        if (!Files.isRegularFile(file)) {
            throw new UserException(MESSAGES.text("missing", file));
        }
        String name = file.getFileName().toString();
        String title = name.replaceFirst("\\.\\w+$", "");
        try {
            if (name.matches("(?i).*\\.pdf")) {
                addPages(file, title, Files.readAllBytes(file));
            } else if (name.matches("(?i).*\\.dxf")) {
                DxfSheet sheet = DxfSheet.read(file);
                views.add(View.single(
                        title,
                        Drawings.MESSAGES.text("no-scale").in(locale),
                        1000,
                        FittedDrawing.of(sheet, paper),
                        List.of()));
                if (!sheet.leftOut().isEmpty()) {
                    findings.add(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "office-sheet-partial",
                            name,
                            Text.listing(sheet.leftOut())));
                }
            } else {
                throw new UserException(MESSAGES.text("kind", file));
            }
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }

    private void addPages(Path file, String title, byte[] content) throws UserException {
        List<ForeignPage> all;
        try {
            all = ForeignPage.of(content);
        } catch (IOException damaged) {
            throw new UserException(MESSAGES.text("damaged", file), damaged);
        }
        for (ForeignPage page : all) {
            Board note = new Board();
            note.fitted(
                    PEN,
                    MESSAGES.text("see", file.getFileName().toString(), page.number())
                            .in(locale),
                    20,
                    paper.windowHeight() / 2,
                    5,
                    paper.windowWidth() - 40);
            View view = View.single(
                    MESSAGES.text(
                                    all.size() == 1 ? "title" : "title.part",
                                    title,
                                    size(page),
                                    page.number(),
                                    all.size())
                            .in(locale),
                    MESSAGES.text("as-shown").in(locale),
                    1000,
                    note,
                    List.of());
            views.add(view);
            pages.put(view, page);
        }
    }

    /** The name of a size of the A series, or else its sides. */
    private static String size(ForeignPage page) {
        double longer = Math.max(page.width(), page.height()) * MILLIMETRES;
        double shorter = Math.min(page.width(), page.height()) * MILLIMETRES;
        return IntStream.rangeClosed(0, 4)
                .filter(size -> Math.abs(longer - 1189 / Math.pow(2, size / 2.0)) < 3
                        && Math.abs(shorter - 841 / Math.pow(2, size / 2.0)) < 3)
                .mapToObj(size -> "A" + size)
                .findFirst()
                .orElse(Math.round(longer) + " × " + Math.round(shorter) + " mm");
    }

    /** What a CAD file of the set lacks. */
    public List<Finding> notInCad() {
        List<String> titles =
                views.stream().filter(pages::containsKey).map(View::title).toList();
        return titles.isEmpty()
                ? List.of()
                : List.of(Finding.design(
                        Finding.Severity.WARNING, MESSAGES, "office-sheet-not-in-dxf", Text.listing(titles)));
    }

    /**
     * A PDF of the set, with the office's pages in the places that were held for them.
     *
     * @param count of all the sheets of the set
     */
    public SafeFiles.Content joined(SafeFiles.Content set, int count, String edition) {
        Map<Integer, ForeignPage> numbered = new HashMap<>();
        IntStream.range(0, views.size())
                .filter(at -> pages.containsKey(views.get(at)))
                .forEach(at -> numbered.put(count - views.size() + at + 1, pages.get(views.get(at))));
        return numbered.isEmpty()
                ? set
                : stream -> {
                    ByteArrayOutputStream own = new ByteArrayOutputStream();
                    set.writeTo(own);
                    ForeignPage.substitute(
                            own.toByteArray(),
                            numbered,
                            number -> (edition + "    "
                                            + MESSAGES.text("number", number, count)
                                                    .in(locale))
                                    .strip(),
                            stream);
                };
    }
}
