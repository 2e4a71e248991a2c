package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.office.StandardSheets;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.detail.Details;
import org.ramal.report.cad.nodes.NodeSheets;
import org.ramal.report.cad.office.OfficeSheets;
import org.ramal.report.cad.plan.Plans;
import org.ramal.report.cad.profile.MainSheets;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's drawings: the plans, the profile of each main, and the diagrams of the nodes. */
public final class Drawings {
    public static final Messages MESSAGES = Messages.beside(Drawings.class);

    private static final String PAPER = "drawings.paper";

    /** Up to this many, a system would leave a large sheet nearly empty. */
    private static final int FEW_LINKS = 30;

    public final Paper paper;
    public final Plans plans;
    public final List<View> views = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();
    public final OfficeSheets office;

    /** What follows the plans in a CAD file's model, each from the scale of the first plan. */
    private final List<DoubleFunction<View>> uncut = new ArrayList<>();

    public Drawings(ProjectResults results, Locale locale) throws UserException {
        Project project = results.project();
        String size = Settings.get(project.getParameters(), PAPER)
                .orElse(
                        project.getSystems().stream()
                                        .allMatch(system -> system.getLinks().size() <= FEW_LINKS)
                                ? "A3"
                                : "A1")
                .strip();
        paper = Stream.of(Paper.values())
                .filter(each -> each.name().equalsIgnoreCase(size))
                .findFirst()
                .orElseThrow(() -> new UserException(MESSAGES.text("paper-unknown", size)));
        List<Shown> systems = results.systems().stream()
                .filter(system -> !system.system().getNodes().isEmpty())
                .map(Shown::of)
                .toList();
        if (systems.isEmpty()) {
            throw new UserException(MESSAGES.text("nothing-drawn"));
        }
        plans = new Plans(project, systems, paper, locale);
        views.addAll(plans.views);
        findings.addAll(plans.findings);
        for (Shown system : systems) {
            List<Alignment> mains = Alignment.all(system);
            noteMissingProfiles(system, mains);
            for (Alignment main : mains) {
                MainSheets profile = new MainSheets(system, main, paper, locale);
                views.addAll(profile.sheets(system.layout().isSchematic() ? null : plans.mapped()));
                uncut.add(scale -> profile.whole());
            }
            for (View view : new NodeSheets(system, project, paper, locale)
                    .sheets(views.get(0).scale())) {
                views.add(view);
                uncut.add(scale -> View.single(view.title(), view.scaleWords(), scale, view.board(), view.legend()));
            }
        }
        for (View view : new Details(paper, locale, findings).sheets(results.systems())) {
            views.add(view);
            uncut.add(scale -> view);
        }
        office = new OfficeSheets(StandardSheets.chosen(project), paper, locale);
        views.addAll(office.views);
        findings.addAll(office.findings);
        if (!results.isComplete()) {
            findings.add(Finding.design(Finding.Severity.WARNING, MESSAGES, "drawings-incomplete"));
        }
    }

    private void noteMissingProfiles(Shown system, List<Alignment> drawn) {
        List<Text> pumps = system.graph().all(Pump.class).stream()
                .filter(pump -> drawn.stream().noneMatch(main -> main.subject() == pump))
                .filter(pump -> system.graph().scheme().mainOf(pump).stream()
                        .flatMap(main -> main.pipes().stream())
                        .anyMatch(pipe -> !pipe.isExisting()
                                && Double.isNaN(Measures.ground(pipe.getFrom()) + Measures.ground(pipe.getTo()))))
                .map(pump -> Text.of(pump.getId()))
                .toList();
        if (!pumps.isEmpty()) {
            findings.add(Finding.design(
                    Finding.Severity.NOTE, MESSAGES, "profile-undrawn", system.name(), Text.join(", ", pumps)));
        }
    }

    /** The drawings of a CAD file's model, where no plan or profile is cut into sheets. */
    public List<View> whole(List<Finding> warnings) {
        List<View> whole = plans.whole(warnings);
        double scale = whole.get(0).scale();
        uncut.forEach(drawing -> whole.add(drawing.apply(scale)));
        return whole;
    }
}
