package org.ramal.solver.materials;

import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.result.Figure;
import org.ramal.model.Element;
import org.ramal.model.Stage;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * A number of like units of the works, to be expanded by an assembly.
 *
 * @param family that of the pipes that its pieces must fit; empty where it has none
 * @param dimensions what the design says of one unit, under the symbols that the assembly uses
 */
record Work(
        Stage stage,
        String assembly,
        Figure count,
        List<? extends Element> elements,
        String family,
        List<Figure> dimensions) {
    /** One unit at one element. */
    static Work of(Stage stage, String assembly, Element element, Figure... dimensions) {
        return new Work(stage, assembly, Takeoff.count(1), List.of(element), "", List.of(dimensions));
    }

    /** A dimension that no solver has as a figure. Its label is the message {@code dimension.NAME}. */
    static Figure dimension(String name, String symbol, double value, Unit unit) {
        return Figure.of("materials " + name, MaterialsSolver.MESSAGES.text("dimension." + name), symbol, value, unit);
    }

    /** One unit's share of a solver's figure. It stays linked to that figure, so that a workbook follows its inputs. */
    static Figure share(String name, String symbol, Figure whole, double units) {
        Text label = MaterialsSolver.MESSAGES.text("dimension." + name);
        return units == 1
                ? whole.as(symbol).named("share " + name, label)
                : Figure.derive(
                        "share " + name, label, symbol + " = T / n", whole.unit(), whole.as("T"), Takeoff.count(units));
    }

    /** A fact of the design as 1 or 0, for the conditions of parts. */
    static Figure flag(String name, String symbol, boolean holds) {
        return dimension(name, symbol, holds ? 1 : 0, Unit.COUNT);
    }

    Work times(Figure units) {
        return new Work(stage, assembly, units, elements, family, dimensions);
    }

    /** On a pipe, whose size becomes the symbol DN. */
    Work on(Size size) {
        Figure dn =
                Figure.of("materials dn", MaterialsSolver.MESSAGES.text("dimension.dn"), "DN", size.dn(), Unit.COUNT);
        return new Work(
                stage,
                assembly,
                count,
                elements,
                size.family(),
                Stream.concat(dimensions.stream(), Stream.of(dn)).toList());
    }
}
