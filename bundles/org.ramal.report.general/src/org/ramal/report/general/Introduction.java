package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.internal.memorial.FederalState;
import org.ramal.core.internal.memorial.Whereabouts;
import org.ramal.core.result.Block;
import org.ramal.model.Project;
import org.ramal.text.Text;

/** The sentences that open the report and its chapter on the place. */
final class Introduction {
    private static final List<Chapter> ANNOUNCED =
            List.of(Chapter.CONCEPT, Chapter.CALCULATIONS, Chapter.SPECIFICATIONS, Chapter.BUDGET, Chapter.SCHEDULE);

    private Introduction() {}

    /** @param written the chapters that the report has */
    static List<Block> opening(Project project, Set<Chapter> written) {
        String locality = Whereabouts.of(project).locality();
        String unplaced = Covers.isFilled(project.getTitle()) ? "titled" : "design";
        String subject = locality.isEmpty() ? unplaced : "design-for";
        Prose parts = new Prose();
        ANNOUNCED.forEach(chapter -> parts.sayIf(written.contains(chapter), "presentation." + chapter.key()));
        return new Prose()
                .say(
                        "presentation." + subject,
                        region(project, ", "),
                        locality,
                        Objects.toString(project.getTitle(), ""))
                .sayIf(
                        project.getSystems().size() > 1,
                        "presentation.systems",
                        Prose.list(project.getSystems().stream()
                                .map(system -> Text.of("“" + Objects.toString(system.getName(), "") + "”"))
                                .toList()))
                .say("presentation.parts", parts.listed())
                .blocks();
    }

    static List<Block> place(Project project) {
        Whereabouts place = Whereabouts.of(project);
        return new Prose()
                .sayIf(
                        !place.line().isEmpty(),
                        place.locality().isEmpty() ? "place.region" : "place.locality",
                        region(project, place.locality().isEmpty() ? " " : ", "),
                        place.locality())
                .blocks();
    }

    /** Such as ", no município de Aurora, no estado do Ceará", or nothing at all. */
    private static Text region(Project project, String before) {
        Whereabouts place = Whereabouts.of(project);
        List<Text> parts = new ArrayList<>();
        if (!place.municipality().isEmpty()) {
            parts.add(MESSAGES.text("place.municipality", place.municipality()));
        }
        if (!place.state().isEmpty()) {
            parts.add(place.federalState().map(FederalState::within).orElse(MESSAGES.text("place.in", place.state())));
        }
        return parts.isEmpty() ? Text.EMPTY : Text.join(before, List.of(Text.EMPTY, Text.join(", ", parts)));
    }
}
