package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.office.StandardSheets;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.report.cad.detail.Details;
import org.ramal.report.cad.nodes.NodeSheets;
import org.ramal.report.cad.office.OfficeSheets;
import org.ramal.report.cad.plan.Plans;
import org.ramal.report.cad.profile.MainSheets;
import org.ramal.text.Messages;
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

    /** @param forSheets whether a profile is cut to the size of the paper */
    public Drawings(ProjectResults results, Locale locale, boolean forSheets) throws UserException {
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
        plans = new Plans(project, systems, paper, locale, forSheets);
        views.addAll(plans.views);
        findings.addAll(plans.findings);
        for (Shown system : systems) {
            for (Alignment main : Alignment.all(system)) {
                MainSheets profile = new MainSheets(system, main, paper, locale);
                views.addAll(
                        forSheets
                                ? profile.sheets(system.layout().isSchematic() ? null : plans.mapped())
                                : List.of(profile.whole()));
            }
            views.addAll(new NodeSheets(system, project, paper, locale)
                    .sheets(views.get(0).scale()));
        }
        views.addAll(new Details(paper, locale, findings).sheets(results.systems()));
        office = new OfficeSheets(forSheets ? StandardSheets.chosen(project) : List.of(), paper, locale);
        views.addAll(office.views);
        findings.addAll(office.findings);
        if (!results.isComplete()) {
            findings.add(Finding.design(Finding.Severity.WARNING, MESSAGES, "drawings-incomplete"));
        }
    }
}
