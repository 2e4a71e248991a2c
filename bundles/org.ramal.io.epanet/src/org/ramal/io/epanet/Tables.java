package org.ramal.io.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramal.model.Curve;
import org.ramal.model.Identified;
import org.ramal.model.Point;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.UserException;

/** A file's patterns and curves, which join the project's as they are needed. */
final class Tables {
    private static final RamalFactory MAKE = RamalFactory.eINSTANCE;

    private final Project project;
    private final Map<String, org.ramal.model.Pattern> patterns = new HashMap<>();
    private final Map<String, List<InpLine>> points = new LinkedHashMap<>();
    private final Map<List<Object>, Curve> curves = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    Tables(Sections sections, Project project) throws UserException {
        this.project = project;
        Set<String> taken =
                project.getPatterns().stream().map(Identified::getId).collect(Collectors.toSet());
        for (InpLine line : sections.get("PATTERNS")) {
            org.ramal.model.Pattern pattern = patterns.computeIfAbsent(line.word(0), id -> {
                org.ramal.model.Pattern added = MAKE.createPattern();
                added.setId(Naming.claim(id, taken));
                project.getPatterns().add(added);
                return added;
            });
            for (int index = 1; index < line.size(); index++) {
                pattern.getFactors().add(line.number(index));
            }
        }
        for (InpLine line : sections.get("CURVES")) {
            line.number(1);
            line.number(2);
            points.computeIfAbsent(line.word(0), id -> new ArrayList<>()).add(line);
        }
    }

    /** Null when there is none of that id. */
    org.ramal.model.Pattern pattern(String id) {
        return patterns.get(id);
    }

    /** The pattern that a line names; null when the line ends before. */
    org.ramal.model.Pattern pattern(InpLine line, int index) throws UserException {
        if (index < line.size() && pattern(line.word(index)) == null) {
            throw line.error("pattern-unknown", line.word(index));
        }
        return index < line.size() ? pattern(line.word(index)) : null;
    }

    /** A curve's units come from its use, so one that has two uses becomes two. */
    Curve curve(InpLine line, int index, double xUnit, double yUnit) throws UserException {
        String id = line.word(index);
        if (!points.containsKey(id)) {
            throw line.error("curve-unknown", id);
        }
        Curve curve = curves.get(List.of(id, xUnit, yUnit));
        if (curve == null) {
            List<InpLine> lines = points.get(id);
            double[] coordinates = new double[2 * lines.size()];
            for (int at = 0; at < lines.size(); at++) {
                coordinates[2 * at] = lines.get(at).number(1, xUnit);
                coordinates[2 * at + 1] = lines.get(at).number(2, yUnit);
            }
            curve = add(id, Set.of(), coordinates);
            curves.put(List.of(id, xUnit, yUnit), curve);
            used.add(id);
        }
        return curve;
    }

    /** A curve that the file gives on an element's own line, as x and y in turn. It takes no id from the file's curves. */
    Curve curve(String id, double... coordinates) {
        return add(id, points.keySet(), coordinates);
    }

    private Curve add(String id, Set<String> reserved, double[] coordinates) {
        Set<String> taken = new HashSet<>(reserved);
        project.getCurves().forEach(other -> taken.add(other.getId()));
        Curve curve = MAKE.createCurve();
        curve.setId(Naming.claim(id, taken));
        for (int at = 0; at < coordinates.length; at += 2) {
            Point point = MAKE.createPoint();
            point.setX(coordinates[at]);
            point.setY(coordinates[at + 1]);
            curve.getPoints().add(point);
        }
        project.getCurves().add(curve);
        return curve;
    }

    /** The lines of the curves that no element uses, such as those of efficiency. */
    List<InpLine> unusedCurves() {
        return points.entrySet().stream()
                .filter(curve -> !used.contains(curve.getKey()))
                .flatMap(curve -> curve.getValue().stream())
                .toList();
    }
}
