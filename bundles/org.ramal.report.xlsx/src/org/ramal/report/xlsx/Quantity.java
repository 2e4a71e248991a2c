package org.ramal.report.xlsx;

import java.util.List;
import org.ramal.core.formula.Formula;
import org.ramal.core.result.Figure;

/** One quantity of a workbook, however many figures stand for it. Its value is in SI, and each cell that shows it has its own unit. */
final class Quantity {
    /** A quantity in a unit, as a formula takes it or a cell shows it. */
    record Use(Quantity quantity, double siFactor) {}

    /** Without a formula: the first figure that stood for it. Else null. */
    final Figure figure;
    /** With a formula: that, its inputs, and the size of the unit of its result. */
    final Formula formula;

    final List<Use> inputs;
    final double resultFactor;

    /** Where the terms of its figure are looked up; null with a formula. */
    final Quantities scope;

    /** The cell that holds it. Any other cell that shows it refers to that one. */
    WorkbookCell home;
    /** Whether a formula takes it. */
    boolean read;

    Quantity(Figure figure, Quantities scope) {
        this.scope = scope;
        this.figure = figure;
        formula = null;
        inputs = List.of();
        resultFactor = 1;
    }

    Quantity(Formula formula, List<Use> inputs, double resultFactor) {
        figure = null;
        scope = null;
        this.formula = formula;
        this.inputs = inputs;
        this.resultFactor = resultFactor;
    }

    double si() {
        return figure != null
                ? figure.si()
                : resultFactor
                        * formula.expression().evaluate(symbol -> {
                            Use input = inputs.get(formula.variables().indexOf(symbol));
                            return input.quantity().si() / input.siFactor();
                        });
    }
}
