package org.ramal.report.general.lists;

import static org.ramal.report.general.lists.Annexes.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.Intake;
import org.ramal.model.Pipe;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.Reservoir;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.graph.Graph;
import org.ramal.report.general.specification.Standards;
import org.ramal.text.Text;

/** The standards for designing the units that the project has, and all that the report's own text cites. */
public final class StandardList {
    private static final Map<Class<?>, String> BY_UNIT = Map.of(
            Well.class,
            "NBR 12212",
            Intake.class,
            "NBR 12213",
            Pump.class,
            "NBR 12214",
            TreatmentPlant.class,
            "NBR 12216",
            Reservoir.class,
            "NBR 12217");

    private StandardList() {}

    public static List<Block> blocks(Project project, List<Block> text, Locale locale) {
        String cited = Stream.concat(
                        project.getSystems().stream().flatMap(StandardList::ofDesign),
                        Standards.citedIn(text, locale).stream().map(Standards.Standard::code))
                .collect(Collectors.joining("; ", "NBR 12211; Portaria GM/MS 888; ", ""));
        List<Standards.Standard> standards = Standards.citedIn(cited);
        return List.of(
                new Paragraph(MESSAGES.text("standards.text")),
                new Table(
                        "report.standards",
                        MESSAGES.text("standards"),
                        List.of(
                                Column.words(
                                        "code",
                                        MESSAGES.text("column.standard"),
                                        standards.size(),
                                        row -> Text.of(standards.get(row).code())),
                                Column.words(
                                        "subject",
                                        MESSAGES.text("column.subject"),
                                        standards.size(),
                                        row -> standards.get(row).subject()))));
    }

    private static Stream<String> ofDesign(WaterSystem system) {
        Graph graph = new Graph(system);
        Stream<String> pipelines = IntStream.range(0, graph.linkCount())
                .filter(link -> graph.link(link) instanceof Pipe)
                .mapToObj(link -> graph.scheme().role(link))
                .flatMap(role -> switch (role) {
                    case NETWORK -> Stream.of("NBR 12218");
                    case RISING_MAIN, GRAVITY_MAIN -> Stream.of("NBR 12215");
                    default -> Stream.empty();
                });
        Stream<String> units = BY_UNIT.keySet().stream()
                .filter(kind -> Stream.concat(system.getNodes().stream(), system.getLinks().stream())
                        .anyMatch(kind::isInstance))
                .map(BY_UNIT::get);
        return Stream.concat(pipelines, units).distinct();
    }
}
