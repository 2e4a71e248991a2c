package org.ramal.edit.office;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.core.key.BudgetKeys;
import org.ramal.core.key.Key;
import org.ramal.core.key.TreatmentKeys;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Elements;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.PipeTypes;
import org.ramal.model.graph.Settings;
import org.ramal.text.UserException;

/** The starting points of a new system. They set methods and criteria, and invent no level, length or population. */
public final class Templates {
    /** The kinds of design. */
    public enum Kind {
        RURAL("cagece"),
        SURFACE("cagece"),
        SUBDIVISION("corsan"),
        WELL_AND_MAIN("cagece");

        private final String profile;

        Kind(String profile) {
            this.profile = profile;
        }

        public String title() {
            return Words.MESSAGES.get("template." + name().toLowerCase(Locale.ROOT));
        }

        public String description() {
            return Words.MESSAGES.get("template." + name().toLowerCase(Locale.ROOT) + ".description");
        }
    }

    private Templates() {}

    public static Project newProject(Kind kind) throws UserException {
        Project project = Office.newProject();
        addSystem(project, kind);
        return project;
    }

    public static WaterSystem addSystem(Project project, Kind kind) {
        WaterSystem system = RamalFactory.eINSTANCE.createWaterSystem();
        Set<String> names =
                project.getSystems().stream().map(WaterSystem::getName).collect(Collectors.toSet());
        system.setName(kind.title());
        for (int number = 2; names.contains(system.getName()); number++) {
            system.setName(kind.title() + " " + number);
        }
        system.setCriteria(project.getCriteria().stream()
                .min(Comparator.comparing(profile -> !kind.profile.equals(profile.getId())))
                .orElse(null));
        if (kind == Kind.RURAL || kind == Kind.SURFACE) {
            Settings.put(
                    system.getParameters(),
                    TreatmentKeys.CHLORINATOR.name(),
                    kind == Kind.RURAL ? "tablets" : "dosing-pump");
        }
        // The official tables price steel risers, and have no polyethylene of the class that the default asks for.
        if (!PipeTypes.ladder(project, List.of(PipeTypes.STEEL_RISERS)).isEmpty()) {
            Settings.put(system.getParameters(), "pumping.riser_series", PipeTypes.STEEL_RISERS);
        }
        // The project has one budget, whose rates a new system takes.
        project.getSystems().stream()
                .limit(1)
                .flatMap(first -> first.getParameters().stream())
                .filter(setting -> Key.topicOf(String.valueOf(setting.getKey())).equals(BudgetKeys.TOPIC))
                .forEach(setting -> Settings.put(system.getParameters(), setting.getKey(), setting.getValue()));
        project.getSystems().add(system);
        if (kind == Kind.WELL_AND_MAIN) {
            new Elements(system).addWellAndMain();
        }
        return system;
    }
}
