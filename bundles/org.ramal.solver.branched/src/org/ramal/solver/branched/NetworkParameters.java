package org.ramal.solver.branched;

import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.solver.common.LossParameters;
import org.ramal.solver.common.Shared;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The parameters of the distribution network. */
final class NetworkParameters {
    static final Messages MESSAGES = Messages.beside(NetworkParameters.class);

    enum Spread {
        MIXED,
        LENGTH,
        LOTS
    }

    enum DesignFlow {
        MEAN,
        UPSTREAM
    }

    enum Rule {
        VELOCITY,
        UNIT_LOSS
    }

    enum SheetSet {
        RURAL,
        SUBDIVISION,
        ALL
    }

    static final ChoiceParameter<Spread> SPREAD = new ChoiceParameter<>(MESSAGES, "network.spread", Spread.MIXED);
    static final NumberParameter RATE =
            new NumberParameter(MESSAGES, "network.typed_rate_lps_m", "q_m", Unit.LITRE_PER_SECOND_METRE, "[0,100]");
    static final ChoiceParameter<DesignFlow> DESIGN_FLOW =
            new ChoiceParameter<>(MESSAGES, "network.design_flow", DesignFlow.MEAN);
    static final LossParameters LOSS = LossParameters.under("network");
    static final SeriesParameter SERIES = new SeriesParameter(MESSAGES, "network.series", "pba-12", "defofo");
    static final ChoiceParameter<Rule> RULE = new ChoiceParameter<>(MESSAGES, "network.sizing_rule", Rule.VELOCITY);
    static final NumberParameter RULE_VELOCITY = new NumberParameter(
                    MESSAGES, "network.rule_velocity_ms", "V_r", Unit.METRE_PER_SECOND, "(0,10]")
            .withDefault(0.6);
    static final NumberParameter RULE_SLOPE =
            new NumberParameter(MESSAGES, "network.rule_velocity_slope", "b_r", Unit.NONE, "[0,20]").withDefault(1.5);
    static final FlagParameter ENLARGE = new FlagParameter(MESSAGES, "network.enlarge_for_pressure", true);
    static final ChoiceParameter<SheetSet> SHEETS = new ChoiceParameter<>(MESSAGES, "network.sheets", SheetSet.RURAL);

    static final List<Parameter<?>> ALL = LOSS.between(
            List.of(SPREAD, RATE, DESIGN_FLOW, Shared.FEED_LEVEL),
            List.of(SERIES, RULE, RULE_VELOCITY, RULE_SLOPE, ENLARGE, SHEETS));

    private NetworkParameters() {}
}
