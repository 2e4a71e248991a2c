package org.ramal.solver.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.looped.PipeNetwork;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Settings;
import org.ramal.solver.common.ParameterSource;
import org.ramal.text.Messages;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The options of a simulated system, which are those of an EPANET file, and the values that a system gives them. */
public final class Options implements ParameterSource {
    static final Messages MESSAGES = Messages.beside(Options.class);

    private static final Unit MINUTE = Unit.of("min", "time", 60, 0);

    public static final ChoiceParameter<PipeNetwork.Friction> FORMULA =
            new ChoiceParameter<>(MESSAGES, "epanet.formula", PipeNetwork.Friction.HAZEN_WILLIAMS);
    public static final ChoiceParameter<FlowUnit> UNITS =
            Parameter.setting(new ChoiceParameter<>(MESSAGES, "epanet.units", FlowUnit.LPS));
    public static final NumberParameter VISCOSITY = number("relative_viscosity", Unit.NONE, "(0,)", 1);
    public static final NumberParameter GRAVITY = number("specific_gravity", Unit.NONE, "(0,)", 1);
    public static final NumberParameter MULTIPLIER = number("demand_multiplier", Unit.NONE, "[0,)", 1);
    public static final FlagParameter PRESSURE_DRIVEN = new FlagParameter(MESSAGES, "epanet.pressure_driven", false);
    public static final NumberParameter LEAST_PRESSURE = number("least_pressure_m", Unit.METRE_OF_WATER, "[0,)", 0);
    public static final NumberParameter REQUIRED_PRESSURE =
            number("required_pressure_m", Unit.METRE_OF_WATER, "[0,)", 0.1);
    public static final NumberParameter PRESSURE_EXPONENT = number("pressure_exponent", Unit.NONE, "(0,10]", 0.5);
    public static final NumberParameter EMITTER_EXPONENT = number("emitter_exponent", Unit.NONE, "(0,10]", 0.5);
    public static final FlagParameter BACKFLOW = new FlagParameter(MESSAGES, "epanet.emitter_backflow", true);
    public static final NumberParameter DURATION = number("duration_h", Unit.HOUR, "[0,100000]", 0);
    public static final NumberParameter STEP = number("step_min", MINUTE, "[0.01,10000000]", 60);
    public static final NumberParameter PATTERN_STEP = number("pattern_step_min", MINUTE, "[0.01,10000000]", 60);
    public static final NumberParameter PATTERN_START = number("pattern_start_h", Unit.HOUR, "[0,100000]", 0);
    public static final NumberParameter REPORT_STEP = number("report_step_min", MINUTE, "[0.01,10000000]", 60);
    public static final NumberParameter RULE_STEP =
            new NumberParameter(MESSAGES, "epanet.rule_step_min", "", MINUTE, "[0.01,10000000]");
    public static final NumberParameter START_CLOCK = number("start_clock_h", Unit.HOUR, "[0,24)", 0);

    static final List<Parameter<?>> ALL = List.of(
            FORMULA,
            UNITS,
            MULTIPLIER,
            DURATION,
            STEP,
            PATTERN_STEP,
            PATTERN_START,
            REPORT_STEP,
            RULE_STEP,
            START_CLOCK,
            PRESSURE_DRIVEN,
            LEAST_PRESSURE,
            REQUIRED_PRESSURE,
            PRESSURE_EXPONENT,
            EMITTER_EXPONENT,
            BACKFLOW,
            VISCOSITY,
            GRAVITY);

    private final ParameterValues values;
    /** Null outside a calculation. */
    private final SolverContext context;

    public Options(WaterSystem system) {
        values = new ParameterValues(system, Map.of());
        context = null;
    }

    /** With the values of the command line, and listed among the inputs. */
    Options(SolverContext context) {
        values = null;
        this.context = context;
    }

    private static NumberParameter number(String name, Unit unit, String range, double usual) {
        return new NumberParameter(MESSAGES, "epanet." + name, "", unit, range).withDefault(usual);
    }

    @Override
    public <T> T get(Parameter<T> parameter) throws InputException {
        try {
            return context != null
                    ? context.get(parameter)
                    : parameter.parse(values.find(parameter).text());
        } catch (InputException located) {
            throw located;
        } catch (UserException invalid) {
            throw new InputException(Finding.input(MESSAGES, "option-invalid", invalid.text()));
        }
    }

    @Override
    public boolean isSet(Parameter<?> parameter) {
        return context != null
                ? context.isSet(parameter)
                : !values.find(parameter).text().isEmpty();
    }

    public long seconds(NumberParameter time) throws InputException {
        return Math.round(time.unit().toSi(get(time)));
    }

    /** Stores a value, unless it is the default. */
    public static <T> void put(WaterSystem system, Parameter<T> parameter, T value) {
        Settings.put(
                system.getParameters(),
                parameter.key(),
                parameter.defaultValue().equals(Optional.of(value)) ? null : parameter.store(value));
    }
}
