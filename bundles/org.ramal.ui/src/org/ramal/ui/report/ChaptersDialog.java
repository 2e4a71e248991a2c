package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Office;
import org.ramal.edit.property.Attributes;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.ReportImage;
import org.ramal.model.ReportPart;
import org.ramal.report.general.Chapter;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.general.specification.Specification;
import org.ramal.text.Languages;
import org.ramal.text.UserException;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** The general report's chapters and specifications: which are in, and the designer's own words and pictures for each. */
public final class ChaptersDialog {
    /**
     * @param stock the words that hold while the designer has written none
     * @param specification null for a chapter
     */
    private record Part(String key, String title, String stock, Specification specification) {}

    private final Session session;
    private final List<Part> parts;
    private Part shown;
    private Combo figures;
    private Label hint;
    private Text words;
    private Form pictures;

    private ChaptersDialog(Session session) {
        this.session = session;
        parts = Stream.concat(
                        Stream.of(Chapter.values())
                                .map(chapter -> new Part(chapter.key(), Words.say(chapter.title()), "", null)),
                        Specification.of(session.project()).stream()
                                .map(each -> new Part(
                                        each.key(),
                                        MESSAGES.get("chapters.specification", each.title()),
                                        each.text().in(Languages.PORTUGUESE),
                                        each)))
                .toList();
        shown = parts.get(0);
    }

    public static void open(Session session) {
        new PaneDialog(Projects.shell(), MESSAGES.get("chapters.title"), 1000, 640, new ChaptersDialog(session)::fill)
                .open();
    }

    private void fill(Composite pane) {
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 6)
                .applyTo(pane);
        Table list = new Table(pane, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(1, 4).hint(380, 100).applyTo(list);
        for (Part part : parts) {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(part.title());
            item.setChecked(!stored(part).map(ReportPart::isOmitted).orElse(false));
        }
        list.select(0);
        list.addListener(SWT.Selection, event -> {
            commit();
            Part part = parts.get(list.indexOf((TableItem) event.item));
            if (event.detail == SWT.CHECK) {
                change(part, own -> own.setOmitted(!((TableItem) event.item).getChecked()));
            } else {
                show(part);
            }
        });
        hint = Looks.label(pane, "", null, Looks.GREY);
        GridDataFactory.fillDefaults().hint(100, 60).applyTo(hint);
        words = new Text(pane, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(words);
        words.addListener(SWT.FocusOut, event -> commit());
        words.addListener(Typing.COMMIT, event -> commit());
        addTools(pane);
        pictures = new Form(pane, session, 90);
        GridDataFactory.fillDefaults().hint(100, 130).applyTo(pictures.control());
        Live.follow(pane, session, this::showPictures, Session.Change.MODEL);
        show(shown);
    }

    private void addTools(Composite pane) {
        Composite row = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        figures = new Combo(row, SWT.READ_ONLY);
        figures.add(MESSAGES.get("chapters.figure"));
        Specification.figureNames().forEach(figures::add);
        figures.select(0);
        figures.addListener(SWT.Selection, event -> {
            if (figures.getSelectionIndex() > 0) {
                words.insert("{{" + figures.getText() + "}}");
                figures.select(0);
                words.setFocus();
                commit();
            }
        });
        Looks.button(row, MESSAGES.get("chapters.office"), this::saveAsOffices);
    }

    private void saveAsOffices() {
        commit();
        try {
            Office.saveSpecifications(session.project());
            say(MESSAGES.get("chapters.office-saved"), Looks.GREY);
        } catch (UserException failure) {
            say(Words.say(failure.text()), Looks.RED);
        }
    }

    private void say(String message, Color colour) {
        hint.setText(Looks.literal(message));
        hint.setForeground(colour);
    }

    /** A faulty text is kept, so that nothing typed is lost, and the fault takes the hint's place. */
    private void showHint() {
        Specification section = shown.specification();
        if (section == null) {
            say(MESSAGES.get("chapters.hint"), Looks.GREY);
        } else {
            section.problem(text(shown), session.project())
                    .ifPresentOrElse(
                            problem -> say(Words.say(problem), Looks.RED),
                            () -> say(
                                    MESSAGES.get(section.isOwn() ? "chapters.hint-own" : "chapters.hint-specification"),
                                    Looks.GREY));
        }
    }

    private Optional<ReportPart> stored(Part part) {
        return GeneralReport.part(session.project(), part.key());
    }

    private String text(Part part) {
        return stored(part).map(ReportPart::getText).orElse(part.stock());
    }

    private void show(Part part) {
        shown = part;
        showHint();
        figures.setEnabled(part.specification() != null);
        words.setText(text(part));
        showPictures();
    }

    private void commit() {
        String typed = words.getText().replace("\r\n", "\n").strip();
        if (!typed.equals(text(shown).strip())) {
            change(shown, own -> own.setText(typed.isEmpty() || typed.equals(shown.stock()) ? null : typed));
            showHint();
        }
    }

    private void change(Part part, Consumer<ReportPart> edit) {
        session.change(part.title(), () -> {
            ReportPart own = stored(part).orElseGet(RamalFactory.eINSTANCE::createReportPart);
            own.setKey(part.key());
            edit.accept(own);
            if (!own.isOmitted() && own.getText() == null && own.getImages().isEmpty()) {
                session.project().getReportParts().remove(own);
            } else {
                session.project().getReportParts().add(own);
            }
        });
    }

    private void showPictures() {
        Part part = shown;
        List<Form.Group> groups = new ArrayList<>(List.of(new Form.Group(
                MESSAGES.get("chapters.pictures"),
                "",
                List.of(),
                List.of(new Form.Offer(
                        MESSAGES.get("chapters.add"),
                        () -> PictureFile.choose()
                                .ifPresent(picture -> change(part, own -> {
                                    ReportImage image = RamalFactory.eINSTANCE.createReportImage();
                                    image.setCaption(Words.say(picture.caption()));
                                    image.setData(picture.encode());
                                    own.getImages().add(image);
                                })))))));
        for (ReportImage image :
                stored(part).<List<ReportImage>>map(ReportPart::getImages).orElse(List.of())) {
            groups.add(new Form.Group(
                    MESSAGES.get("chapters.picture", groups.size()),
                    "",
                    List.of(Attributes.of(image, RamalPackage.Literals.REPORT_IMAGE__CAPTION)),
                    List.of(new Form.Offer(
                            MESSAGES.get("identity.remove"),
                            () -> change(part, own -> own.getImages().remove(image))))));
        }
        pictures.show(part, groups);
    }
}
