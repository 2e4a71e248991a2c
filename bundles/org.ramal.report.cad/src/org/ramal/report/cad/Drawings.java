package org.ramal.report.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ramal.core.key.MaterialsKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.model.graph.Settings;
import org.ramal.terrain.Terrains;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** A project's drawings: the plans, the profile of each main, and the diagrams of the nodes. */
public final class Drawings {
    public static final Messages MESSAGES = Messages.beside(Drawings.class);

    private static final String PAPER = "drawings.paper";
    private static final String SCALE = "drawings.scale";

    /** Up to this many, a system would leave a large sheet nearly empty. */
    private static final int FEW_LINKS = 30;

    public final Paper paper;
    public final List<View> views = new ArrayList<>();
    public final List<Finding> findings = new ArrayList<>();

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
        List<List<Shown>> groups = new ArrayList<>();
        groups.add(systems.stream()
                .filter(system -> !system.layout().isSchematic())
                .toList());
        systems.stream().filter(system -> system.layout().isSchematic()).forEach(system -> groups.add(List.of(system)));
        groups.removeIf(List::isEmpty);
        for (List<Shown> group : groups) {
            addPlan(
                    group,
                    group.get(0).layout().isSchematic() ? Double.NaN : scale(project),
                    Terrains.lines(project),
                    locale);
        }
        for (Shown system : systems) {
            for (Alignment main : Alignment.all(system)) {
                Profile profile = new Profile(system, main, paper, locale);
                views.addAll(forSheets ? profile.sheets() : List.of(profile.whole()));
            }
            system.results()
                    .table(MaterialsKeys.NODE_PIECES, null)
                    .ifPresent(pieces -> views.addAll(new NodeDiagrams(system, pieces, paper, locale)
                            .sheets(views.get(0).scale())));
        }
        if (!results.isComplete()) {
            findings.add(Finding.design(Finding.Severity.WARNING, MESSAGES, "drawings-incomplete"));
        }
    }

    /** An automatic scale gives way to a larger one while labels find no room. */
    private void addPlan(List<Shown> systems, double scale, List<double[]> contours, Locale locale)
            throws UserException {
        PlanSheets plan = new PlanSheets(systems, paper, scale, locale);
        View view = plan.draw(contours);
        for (int tries = 0;
                Double.isNaN(scale)
                        && !plan.unlabelled().isEmpty()
                        && plan.largerScale().isPresent()
                        && tries < 2;
                tries++) {
            plan = new PlanSheets(systems, paper, plan.largerScale().getAsDouble(), locale);
            view = plan.draw(contours);
        }
        views.add(view);
        if (!plan.unlabelled().isEmpty()) {
            findings.add(Finding.design(
                    Finding.Severity.WARNING,
                    MESSAGES,
                    "labels-left-out",
                    plan.unlabelled().size(),
                    Text.listing(plan.unlabelled())));
        }
    }

    /** NaN when none is asked for. */
    private static double scale(Project project) throws UserException {
        String typed =
                Settings.get(project.getParameters(), SCALE).orElse("").strip().replaceFirst("^1[:/]", "");
        List<String> standard =
                Arrays.stream(Paper.SCALES).mapToObj(Integer::toString).toList();
        if (!typed.isEmpty() && !standard.contains(typed)) {
            throw new UserException(MESSAGES.text("scale-unknown", typed, String.join(", ", standard)));
        }
        return typed.isEmpty() ? Double.NaN : Integer.parseInt(typed);
    }
}
