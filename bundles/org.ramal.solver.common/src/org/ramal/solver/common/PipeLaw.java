package org.ramal.solver.common;

import static org.ramal.model.RamalPackage.Literals.PIPE__HAZEN_WILLIAMS;
import static org.ramal.model.RamalPackage.Literals.PIPE__ROUGHNESS;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.ramal.core.key.Columns;
import org.ramal.core.result.Column;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Conduit;
import org.ramal.hydraulics.LossFormula;
import org.ramal.model.Element;
import org.ramal.model.Identified;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.PipeTypes;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Makes the hydraulic section of a pipe from the model and the system's choices. */
public final class PipeLaw {
    private static final Messages MESSAGES = Shared.MESSAGES;
    private static final int FLAMANT_BELOW_DN = 50;

    private final SolverContext context;
    private final LossFormula formula;
    private final boolean flamantForSmallPipes;
    private final boolean nominal;
    private final double commonRoughness;
    private final double viscosity;

    public PipeLaw(SolverContext context, LossParameters parameters) throws InputException {
        this.context = context;
        formula = context.get(parameters.formula());
        flamantForSmallPipes = formula != LossFormula.FLAMANT && context.get(parameters.flamantForSmallPipes());
        nominal = context.get(parameters.basis()) == LossParameters.Basis.NOMINAL;
        NumberParameter roughness = formula.isDarcy() ? parameters.roughness() : parameters.hazenWilliams();
        commonRoughness = formula == LossFormula.FLAMANT
                ? Double.NaN
                : context.optional(roughness).map(Figure::si).orElse(Double.NaN);
        viscosity = formula.isDarcy() ? context.get(parameters.viscosity()) : Double.NaN;
    }

    /** Says so when the nominal diameter stands for the bore. */
    public void noteBasis(String topic) {
        if (nominal) {
            context.report(Finding.design(Finding.Severity.NOTE, MESSAGES, "nominal-diameter", MESSAGES.text(topic)));
        }
    }

    /** The roughness typed on a pipe for the formula in use, or null. */
    public Double ownRoughness(Pipe pipe) {
        return formula.isDarcy() ? pipe.getRoughness() : pipe.getHazenWilliams();
    }

    /** A catalogue size, with a pipe's own roughness where that is not null. */
    public Conduit conduit(PipeType type, Double ownRoughness) throws InputException {
        context.requireValid(type);
        double bore = nominal ? type.getDn() / 1000.0 : Measures.bore(type);
        if (!(bore > 0)) {
            throw new InputException(Finding.input(MESSAGES, "bore-invalid", Fields.name(type)));
        }
        return conduit(type, type.getDn(), bore, ownRoughness, type);
    }

    /** A pipe that has an adopted type, or a bore of its own. */
    public Conduit conduit(Pipe pipe) throws InputException {
        PipeType type = pipe.getType();
        if (pipe.getBore() == null) {
            return conduit(type, ownRoughness(pipe));
        }
        if (type != null) {
            context.requireValid(type);
        }
        return conduit(
                type, type == null ? pipe.getBore() * 1000 : type.getDn(), pipe.getBore(), ownRoughness(pipe), pipe);
    }

    private Conduit conduit(PipeType type, double dn, double bore, Double ownRoughness, Identified owner)
            throws InputException {
        if (formula == LossFormula.FLAMANT || flamantForSmallPipes && dn < FLAMANT_BELOW_DN) {
            return new Conduit(LossFormula.FLAMANT, bore, Double.NaN, viscosity);
        }
        double roughness = ownRoughness != null ? ownRoughness : commonRoughness;
        if (Double.isNaN(roughness) && type != null) {
            roughness = Measures.orNaN(formula.isDarcy() ? type.getRoughness() : type.getHazenWilliams());
        }
        Text label = Fields.label(formula.isDarcy() ? PIPE__ROUGHNESS : PIPE__HAZEN_WILLIAMS);
        if (Double.isNaN(roughness) || formula.isDarcy() && roughness > bore / 10) {
            Finding finding = Finding.input(MESSAGES, "roughness-invalid", Fields.name(owner), label);
            throw new InputException(owner instanceof Element element ? finding.at(element) : finding);
        }
        return new Conduit(formula, bore, roughness, viscosity);
    }

    /** The columns from which a pipe's section can be made again: its formula, its C or roughness in mm, and the viscosity. */
    public static List<Column> columns(Rows rows, IntFunction<Conduit> conduits) {
        Rows own = new Rows(MESSAGES, rows.table(), rows.count(), rows.rowName());
        return List.of(
                own.names(
                        "formula",
                        row -> conduits.apply(row)
                                .formula()
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-')),
                own.numbers(
                                "roughness",
                                Unit.NONE.withDecimals(4),
                                row -> conduits.apply(row).roughness()
                                        * (conduits.apply(row).formula().isDarcy() ? 1000 : 1))
                        .withGaps(),
                own.numbers(
                                "viscosity_m2s",
                                LossParameters.VISCOSITY,
                                row -> conduits.apply(row).viscosity())
                        .withGaps());
    }

    /** The section of a table's row that has those columns and {@code bore_mm}. */
    public static Conduit conduit(Table table, int row) {
        LossFormula formula = LossFormula.valueOf(table.column(Columns.FORMULA)
                .text(row, Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .replace('-', '_'));
        return new Conduit(
                formula,
                table.column(Columns.BORE).number(row) / 1000,
                table.column(Columns.ROUGHNESS).number(row) / (formula.isDarcy() ? 1000 : 1),
                table.column(Columns.VISCOSITY).number(row));
    }

    public static boolean isAutomatic(Pipe pipe) {
        return pipe.getType() == null && pipe.getBore() == null;
    }

    /** The sizes of a series parameter from a DN up; never empty. */
    public List<PipeType> sizes(SeriesParameter parameter, double minDn) throws InputException {
        List<String> series = context.get(parameter);
        for (String key : series) {
            if (PipeTypes.ladder(context.project(), List.of(key)).isEmpty()) {
                throw new InputException(Finding.input(MESSAGES, "series-unknown", parameter.label(), key));
            }
        }
        List<PipeType> sizes = PipeTypes.ladder(context.project(), series).stream()
                .filter(type -> type.getDn() >= minDn)
                .toList();
        if (sizes.isEmpty()) {
            throw new InputException(Finding.input(MESSAGES, "series-empty", parameter.label(), minDn));
        }
        return sizes;
    }
}
