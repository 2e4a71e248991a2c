package org.ramal.ui.report;

import static org.ramal.model.RamalPackage.Literals.PROJECT__ACCESS;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CHOICE_REASON;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOCALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MUNICIPALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__POPULATION_ORIGIN;
import static org.ramal.model.RamalPackage.Literals.PROJECT__PRESENT_SUPPLY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__STATE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__WELL_TEST;
import static org.ramal.ui.Application.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.property.Attributes;
import org.ramal.model.Annex;
import org.ramal.model.AnnexKind;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.ReportImage;
import org.ramal.model.ReportPart;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.report.general.Chapter;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.general.lists.Annexes;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Form;
import org.ramal.ui.kit.Live;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.PaneDialog;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;

/** Asks for what only the designer knows, and for the annexes. Any question may stay unanswered. */
public final class QuestionsDialog {
    private static final List<EAttribute> QUESTIONS = List.of(
            PROJECT__ACCESS,
            PROJECT__POPULATION_ORIGIN,
            PROJECT__PRESENT_SUPPLY,
            PROJECT__WELL_TEST,
            PROJECT__CHOICE_REASON);

    private final Session session;
    private Form form;

    private QuestionsDialog(Session session) {
        this.session = session;
    }

    public static void open(Session session) {
        new PaneDialog(Projects.shell(), MESSAGES.get("questions.title"), 1000, 560, new QuestionsDialog(session)::fill)
                .open();
    }

    /** Nobody is asked about a well that the design does not have, unless there is an answer to take back. */
    private static List<EAttribute> asked(Project project) {
        boolean well = project.getWellTest() != null
                || project.getSystems().stream()
                        .flatMap(system -> system.getNodes().stream())
                        .anyMatch(Well.class::isInstance);
        return QUESTIONS.stream()
                .filter(question -> well || question != PROJECT__WELL_TEST)
                .toList();
    }

    /** The link that leads here, which says how much is left. */
    static Form.Offer offer(Session session) {
        Project project = session.project();
        long open = asked(project).stream()
                .filter(question -> project.eGet(question) == null)
                .count();
        return new Form.Offer(
                MESSAGES.get(open == 0 ? "questions.offer" : "questions.offer-open", open), () -> open(session));
    }

    private void fill(Composite pane) {
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(14, 6)
                .applyTo(pane);
        Composite questions = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(questions);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(questions);
        GridDataFactory line = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        line.applyTo(Looks.label(questions, MESSAGES.get("questions.hint"), null, Looks.GREY));
        for (EAttribute question : asked(session.project())) {
            line.copy()
                    .indent(0, 5)
                    .applyTo(Looks.label(
                            questions, MESSAGES.get("questions." + question.getName()), Looks.bold(), Looks.BLUE));
            Text answer = new Text(questions, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
            answer.setText(stored(question));
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(answer);
            answer.addListener(SWT.FocusOut, event -> commit(question, answer));
            answer.addListener(Typing.COMMIT, event -> commit(question, answer));
            answer.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
        form = new Form(pane, session, 110);
        GridDataFactory.fillDefaults().hint(420, 100).applyTo(form.control());
        Live.follow(pane, session, this::show, Session.Change.MODEL);
    }

    private String stored(EAttribute question) {
        return Objects.toString(session.project().eGet(question), "");
    }

    private void commit(EAttribute question, Text answer) {
        String typed = answer.getText().replace("\r\n", "\n").strip();
        if (!typed.equals(stored(question).strip())) {
            session.change(
                    Words.say(Fields.label(question)),
                    () -> session.project().eSet(question, typed.isEmpty() ? null : typed));
        }
    }

    private void show() {
        Project project = session.project();
        int pictures = GeneralReport.part(project, Chapter.PLACE.key())
                .map(part -> part.getImages().size())
                .orElse(0);
        List<Form.Group> groups = new ArrayList<>(List.of(
                new Form.Group(
                        MESSAGES.get("questions.place"),
                        Stream.of(PROJECT__LOCALITY, PROJECT__MUNICIPALITY, PROJECT__STATE)
                                .map(field -> Attributes.of(project, field))
                                .toList()),
                new Form.Group(
                        MESSAGES.get("questions.map"),
                        MESSAGES.get(pictures == 0 ? "questions.map-note" : "questions.map-pictures", pictures),
                        List.of(),
                        List.of(new Form.Offer(MESSAGES.get("chapters.add"), this::addPicture))),
                new Form.Group(
                        MESSAGES.get("questions.annexes"),
                        MESSAGES.get("questions.annexes-note"),
                        List.of(),
                        Stream.of(AnnexKind.values())
                                .map(kind -> new Form.Offer(Words.say(Fields.label(kind)) + "…", () -> attach(kind)))
                                .toList())));
        for (Annex annex : project.getAnnexes()) {
            groups.add(new Form.Group(
                    Words.say(Fields.label(annex.getKind())),
                    Looks.literal(Objects.toString(annex.getPath(), "")),
                    List.of(Attributes.of(annex, RamalPackage.Literals.ANNEX__TITLE)),
                    List.of(new Form.Offer(
                            MESSAGES.get("identity.remove"),
                            () -> session.change(
                                    MESSAGES.get("questions.annexes"),
                                    () -> project.getAnnexes().remove(annex))))));
        }
        form.show(project, groups);
    }

    private void addPicture() {
        PictureFile.choose()
                .ifPresent(picture -> session.change(MESSAGES.get("questions.map"), () -> {
                    ReportPart part = GeneralReport.part(session.project(), Chapter.PLACE.key())
                            .orElseGet(RamalFactory.eINSTANCE::createReportPart);
                    part.setKey(Chapter.PLACE.key());
                    ReportImage image = RamalFactory.eINSTANCE.createReportImage();
                    image.setCaption(Words.say(picture.caption()));
                    image.setData(picture.encode());
                    part.getImages().add(image);
                    session.project().getReportParts().add(part);
                }));
    }

    private void attach(AnnexKind kind) {
        String title = Words.say(Fields.label(kind));
        Projects.chooseFile(title, "PDF", Stream.of("pdf"))
                .flatMap(file -> Progress.run(title, cancelled -> Annexes.linking(kind, file)))
                .ifPresent(annex -> session.change(
                        title, () -> session.project().getAnnexes().add(annex)));
    }
}
