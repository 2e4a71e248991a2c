package org.ramal.report.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.ramal.core.formula.Formula;
import org.ramal.core.result.Derivation;
import org.ramal.core.result.Figure;

/**
 * Tells which figures of a system are one quantity. Solvers make a figure anew wherever they need it, so two with a formula are
 * one when it is the same formula of the same quantities, and two without when their source and value agree.
 */
final class Quantities {
    private static final int MOST_REMEMBERED = 5000;

    private record Shape(String formula, List<Quantity.Use> inputs, double resultFactor) {}

    private final Map<String, List<Quantity>> plain = new HashMap<>();
    private final Map<Shape, Quantity> derived = new HashMap<>();
    private final Map<Formula, String> anonymous = new IdentityHashMap<>();
    private final Map<Derivation, Quantity> recent = new IdentityHashMap<>();

    private final List<Quantities> systems = new ArrayList<>();
    private final Quantities project;

    /** Those of the project's chapters, or of a project of one system. */
    Quantities() {
        this(null);
    }

    private Quantities(Quantities project) {
        this.project = project;
    }

    /** Those of the project's next system. */
    Quantities addSystem() {
        systems.add(new Quantities(this));
        return systems.get(systems.size() - 1);
    }

    Quantity.Use use(Figure figure) {
        return new Quantity.Use(of(figure), figure.unit().siFactor());
    }

    Quantity of(Figure figure) {
        int place = figure.system().orElse(systems.size());
        if (place < 0 && project != null) {
            return project.of(figure);
        }
        if (place >= 0 && place < systems.size()) {
            return systems.get(place).of(figure);
        }
        if (figure.isGathered() || figure.derivation().isEmpty()) {
            List<Quantity> alike = plain.computeIfAbsent(figure.source(), key -> new ArrayList<>(1));
            return alike.stream()
                    .filter(other -> Math.abs(other.figure.si() - figure.si()) <= 1e-12 * Math.abs(figure.si()))
                    .findFirst()
                    .orElseGet(() -> {
                        alike.add(new Quantity(figure, this));
                        return alike.get(alike.size() - 1);
                    });
        }
        Derivation derivation = figure.derivation().get();
        Quantity known = recent.get(derivation);
        if (known == null) {
            List<Quantity.Use> inputs =
                    derivation.inputs().stream().map(this::use).toList();
            Shape shape = new Shape(
                    anonymous.computeIfAbsent(derivation.formula(), Quantities::withoutNames),
                    inputs,
                    derivation.unit().siFactor());
            known = derived.computeIfAbsent(
                    shape, key -> new Quantity(derivation.formula(), inputs, shape.resultFactor()));
            if (recent.size() > MOST_REMEMBERED) {
                recent.clear();
            }
            recent.put(derivation, known);
        }
        return known;
    }

    private static String withoutNames(Formula formula) {
        return Code.of(
                        formula.expression(),
                        symbol -> Code.atom("#" + formula.variables().indexOf(symbol)))
                .text();
    }
}
