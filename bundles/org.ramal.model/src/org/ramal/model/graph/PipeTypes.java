package org.ramal.model.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ramal.model.PipeType;
import org.ramal.model.Project;

/** Looks things up in a project's pipe catalogue. */
public final class PipeTypes {
    /** The shipped series of threaded steel pipes on which a well's pump hangs. */
    public static final String STEEL_RISERS = "edutor";

    private PipeTypes() {}

    /** The trade name, such as "PVC PBA CL 12 DN 50". */
    public static String name(PipeType type) {
        return (line(type) + " DN " + type.getDn()).strip();
    }

    /** The product line and class, such as "PVC PBA CL 12". */
    public static String line(PipeType type) {
        return (Objects.toString(type.getFamily(), "") + " " + Objects.toString(type.getPressureClass(), "")).strip();
    }

    /** The product line and class of a series, or its key when the catalogue has none of it. */
    public static String seriesName(Project project, String series) {
        return project.getPipeTypes().stream()
                .filter(type -> series.equals(type.getSeries()))
                .findFirst()
                .map(PipeTypes::line)
                .orElse(series);
    }

    /** The sizes of some series, rising. Each series adds only the sizes above those before it. */
    public static List<PipeType> ladder(Project project, List<String> series) {
        List<PipeType> ladder = new ArrayList<>();
        for (String key : series) {
            project.getPipeTypes().stream()
                    .filter(type -> key.equals(type.getSeries()))
                    .sorted(Comparator.comparingInt(PipeType::getDn))
                    .forEachOrdered(type -> {
                        if (ladder.isEmpty()
                                || type.getDn() > ladder.get(ladder.size() - 1).getDn()) {
                            ladder.add(type);
                        }
                    });
        }
        return ladder;
    }

    /** The rated types of a type's product line and DN, the lowest rating first, and itself first among equals. */
    public static List<PipeType> classes(Project project, PipeType type) {
        return project.getPipeTypes().stream()
                .filter(other -> other.getDn() == type.getDn() && Objects.equals(other.getFamily(), type.getFamily()))
                .filter(other -> other.getRating() != null)
                .sorted(Comparator.comparing(PipeType::getRating).thenComparing(other -> other != type))
                .toList();
    }
}
