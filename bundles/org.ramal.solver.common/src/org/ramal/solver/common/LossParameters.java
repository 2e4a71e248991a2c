package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.FlagParameter;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.hydraulics.LossFormula;
import org.ramal.text.Messages;
import org.ramal.text.Unit;

/** The choices that turn a pipe into a head loss. The mains and the network each have a set, under their own topic. */
public record LossParameters(
        ChoiceParameter<LossFormula> formula,
        FlagParameter flamantForSmallPipes,
        ChoiceParameter<Basis> basis,
        NumberParameter hazenWilliams,
        NumberParameter roughness,
        NumberParameter viscosity) {
    public static final Unit VISCOSITY = Unit.of("m²/s", "kinematic viscosity", 1, 8);

    /** Which diameter goes into the formulas. */
    public enum Basis {
        BORE,
        NOMINAL
    }

    public static LossParameters under(String topic) {
        Messages messages = Shared.MESSAGES;
        return new LossParameters(
                new ChoiceParameter<>(messages, topic + ".formula", LossFormula.HAZEN_WILLIAMS),
                new FlagParameter(messages, topic + ".flamant_under_dn50", false),
                new ChoiceParameter<>(messages, topic + ".diameter", Basis.BORE),
                new NumberParameter(messages, topic + ".hazen_williams_c", "C", Unit.NONE, "[10,200]"),
                new NumberParameter(messages, topic + ".roughness_mm", "ε", Unit.MILLIMETRE, "[0,50]"),
                new NumberParameter(messages, topic + ".viscosity_m2s", "ν", VISCOSITY, "[0.0000001,0.0001]")
                        .withDefault(1e-6));
    }

    /** These, between a solver's other parameters. */
    public List<Parameter<?>> between(List<Parameter<?>> before, List<Parameter<?>> after) {
        List<Parameter<?>> all = new ArrayList<>(before);
        all.addAll(List.of(formula, flamantForSmallPipes, basis, hazenWilliams, roughness, viscosity));
        all.addAll(after);
        return all;
    }
}
