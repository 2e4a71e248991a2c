package org.ramal.core.solver;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.key.FigureKey;
import org.ramal.core.key.TableKey;
import org.ramal.core.result.Block;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.model.Element;
import org.ramal.model.Identified;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.model.graph.Tree;
import org.ramal.model.scheme.Scheme;
import org.ramal.text.Unit;

/**
 * A solver's view of one system in one run: its inputs, the results before it, and its output. Whatever is read through
 * here is checked against its range and listed in the memorial. Only Ramal implements it, and methods may be added.
 */
public interface SolverContext {
    Project project();

    WaterSystem system();

    /** The system's graph, shared by all solvers. */
    Graph graph();

    /** The distribution network walked from its sources, shared by all solvers. */
    Tree tree();

    /** What feeds what, shared by all solvers. */
    Scheme scheme();

    /** @throws java.util.concurrent.CancellationException when the result is no longer wanted; call it in long loops */
    void checkCancelled();

    /**
     * A parameter's value: from the command line, else the system, its criteria profile, or the default.
     *
     * @throws InputException when it is invalid, or has no value
     */
    <T> T get(Parameter<T> parameter) throws InputException;

    /** Whether a parameter has a value, valid or not. This does not list it in the memorial. */
    boolean isSet(Parameter<?> parameter);

    /** As {@link #get}, as a figure for formulas. */
    Figure given(NumberParameter parameter) throws InputException;

    /** As {@link #given(NumberParameter)}, but empty when the parameter has no value. */
    Optional<Figure> optional(NumberParameter parameter) throws InputException;

    /**
     * A number of the model, in the unit that users see. For a node's ground level and a pipe's length it is the
     * measured one where none is typed.
     *
     * @throws InputException when it is invalid or absent
     */
    Figure given(Identified owner, EAttribute attribute, String symbol) throws InputException;

    /** As {@link #given(Identified, EAttribute, String)}, but empty when the number is absent. */
    Optional<Figure> optional(Identified owner, EAttribute attribute, String symbol) throws InputException;

    /** For numbers read straight from the model: throws when the object, or a part of it, holds an invalid one. */
    void requireValid(Identified owner) throws InputException;

    /**
     * Whether a solver that this one needs has produced a topic.
     *
     * @throws InputException when that solver failed, so that a failure is never taken for an absence
     */
    boolean has(String topic) throws InputException;

    /** A figure of the whole system, from a topic that this solver needs or provides. Throws as {@link #has} does. */
    Optional<Figure> figure(String key) throws InputException;

    /** A figure of one element, such as a reservoir's level. Throws as {@link #has} does. */
    Optional<Figure> figure(String key, Element subject) throws InputException;

    /** A table of the whole system. Throws as {@link #has} does. */
    Optional<Table> table(String key) throws InputException;

    /** A table of one element, such as the pipes of a pump's main. Throws as {@link #has} does. */
    Optional<Table> table(String key, Element subject) throws InputException;

    default Optional<Figure> figure(FigureKey key) throws InputException {
        return figure(key.name());
    }

    default Optional<Figure> figure(FigureKey key, Element subject) throws InputException {
        return figure(key.name(), subject);
    }

    default Optional<Table> table(TableKey key) throws InputException {
        return table(key.name());
    }

    default Optional<Table> table(TableKey key, Element subject) throws InputException {
        return table(key.name(), subject);
    }

    /** Makes what follows belong to one element. Call it for each pump or reservoir that is calculated by itself. */
    void beginSection(Element subject);

    /** Evaluates an equation as {@link Figure#derive} does, labels it by its key, and adds it. */
    Figure derive(String key, String equation, Unit unit, Figure... inputs);

    /**
     * Adds a block to the printed output. A figure or a table also becomes a result under its key, which must start
     * with a topic that the solver provides and a dot, and be new in its section.
     */
    <B extends Block> B add(B block);

    /** Adds a table to the results without printing it. */
    void publish(Table table);

    /** Adds a figure to the results without printing it. */
    void publish(Figure figure);

    /** Prints a block that is no result of its own, such as a sheet made of a published table's columns. */
    void print(Block block);

    /** Reports a finding and goes on. */
    void report(Finding finding);

    /**
     * Puts a finding in the place of an earlier solver's design finding of this code at the same element, which a finer
     * method has disproved. Where there is none, nothing is reported.
     */
    void overrule(String code, Finding replacement);
}
