package org.ramal.solver.network;

import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.solver.common.LossParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of the distribution network. */
public final class NetworkParameters {
    public static final Messages MESSAGES = Messages.beside(NetworkParameters.class);

    public enum Spread {
        MIXED,
        LENGTH,
        LOTS
    }

    enum DesignFlow {
        MEAN,
        UPSTREAM
    }

    public enum Rule {
        VELOCITY,
        UNIT_LOSS
    }

    public enum LoopMethod {
        GRADIENT,
        SECTIONING
    }

    public enum SheetSet {
        RURAL,
        SUBDIVISION,
        ALL
    }

    public static final ChoiceParameter<Spread> SPREAD =
            new ChoiceParameter<>(MESSAGES, "network.spread", Spread.MIXED);
    public static final NumberParameter RATE =
            new NumberParameter(MESSAGES, "network.typed_rate_lps_m", "q_m", Unit.LITRE_PER_SECOND_METRE, "[0,100]");
    static final ChoiceParameter<DesignFlow> DESIGN_FLOW =
            new ChoiceParameter<>(MESSAGES, "network.design_flow", DesignFlow.MEAN);
    public static final LossParameters LOSS = LossParameters.under("network");
    public static final SeriesParameter SERIES = new SeriesParameter(MESSAGES, "network.series", "pba-12", "defofo");
    /** Smaller pipes are made for house connections. A minimum DN among the criteria takes its place. */
    public static final NumberParameter LEAST_DN =
            Parameter.setting(new NumberParameter(MESSAGES, "network.least_automatic_dn", "", Unit.COUNT, "[0,2000]")
                    .whole()
                    .withDefault(32));

    public static final ChoiceParameter<Rule> RULE =
            new ChoiceParameter<>(MESSAGES, "network.sizing_rule", Rule.VELOCITY);
    public static final NumberParameter RULE_VELOCITY = new NumberParameter(
                    MESSAGES, "network.rule_velocity_ms", "V_r", Unit.METRE_PER_SECOND, "(0,10]")
            .withDefault(0.6);
    public static final NumberParameter RULE_SLOPE =
            new NumberParameter(MESSAGES, "network.rule_velocity_slope", "b_r", Unit.NONE, "[0,20]").withDefault(1.5);
    public static final FlagParameter ENLARGE = new FlagParameter(MESSAGES, "network.enlarge_for_pressure", true);
    public static final NumberParameter COSTLY_EXTRA = Parameter.setting(
            new NumberParameter(MESSAGES, "network.costly_extra_pct", "", Unit.PERCENT, "[0,10000]").withDefault(25));
    public static final ChoiceParameter<SheetSet> SHEETS =
            Parameter.setting(new ChoiceParameter<>(MESSAGES, "network.sheets", SheetSet.RURAL));

    public static final ChoiceParameter<LoopMethod> LOOP_METHOD =
            new ChoiceParameter<>(MESSAGES, "network.loop_method", LoopMethod.GRADIENT);
    public static final NumberParameter SECTION_GAP =
            new NumberParameter(MESSAGES, "network.section_gap_pct", "δ_max", Unit.PERCENT, "(0,100]").withDefault(5);

    static final List<Parameter<?>> ALL = LOSS.between(
            List.of(SPREAD, RATE, DESIGN_FLOW, Shared.FEED_LEVEL),
            List.of(
                    SERIES,
                    LEAST_DN,
                    RULE,
                    RULE_VELOCITY,
                    RULE_SLOPE,
                    ENLARGE,
                    COSTLY_EXTRA,
                    LOOP_METHOD,
                    SECTION_GAP,
                    SHEETS));

    private NetworkParameters() {}

    public static boolean usesMeanFlow(SolverContext context) throws InputException {
        return context.get(DESIGN_FLOW) == DesignFlow.MEAN;
    }
}
