package org.ramal.solver.simulation;

import java.util.Optional;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Figure;
import org.ramal.core.result.SystemResults;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Element;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;

/** A designed system's results, whether they are read during its calculation or afterwards. */
public abstract class Design {
    final WaterSystem system;
    final Options options;

    private Design(WaterSystem system, Options options) {
        this.system = system;
        this.options = options;
    }

    abstract Graph graph();

    /** @param subject null for the whole system */
    abstract Optional<Figure> figure(FigureKey key, Element subject) throws InputException;

    abstract Optional<Table> table(TableKey key, Element subject) throws InputException;

    /** In SI, and NaN when there is none. */
    double number(FigureKey key, Element subject) throws InputException {
        return figure(key, subject).map(Figure::si).orElse(Double.NaN);
    }

    public static Design of(SystemResults results) {
        return new Design(results.system(), new Options(results.system())) {
            @Override
            Graph graph() {
                return new Graph(system);
            }

            @Override
            Optional<Figure> figure(FigureKey key, Element subject) {
                return results.figure(key, subject);
            }

            @Override
            Optional<Table> table(TableKey key, Element subject) {
                return results.table(key, subject);
            }
        };
    }

    static Design of(SolverContext context) {
        return new Design(context.system(), new Options(context)) {
            @Override
            Graph graph() {
                return context.graph();
            }

            @Override
            Optional<Figure> figure(FigureKey key, Element subject) throws InputException {
                return context.figure(key, subject);
            }

            @Override
            Optional<Table> table(TableKey key, Element subject) throws InputException {
                return context.table(key, subject);
            }
        };
    }
}
