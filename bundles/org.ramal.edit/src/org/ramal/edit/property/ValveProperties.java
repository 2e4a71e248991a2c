package org.ramal.edit.property;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.VALVE__KIND;
import static org.ramal.model.RamalPackage.Literals.VALVE__SETTING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ramal.model.Curve;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.field.Fields;
import org.ramal.text.Numbers;
import org.ramal.text.Unit;

/** A valve's kind, and the setting that goes with it. */
final class ValveProperties {
    private ValveProperties() {}

    static Property kind(Valve valve) {
        ValveKind before = valve.getKind();
        // A pressure must not live on as a flow.
        return Attributes.of(valve, VALVE__KIND)
                .then(() -> valve.setSetting(valve.getKind() == before ? valve.getSetting() : null));
    }

    /** None for a valve that is only open or shut. */
    static List<Property> setting(Project project, Valve valve) {
        List<Property> all = new ArrayList<>();
        switch (valve.getKind()) {
            case PRESSURE_REDUCING -> all.add(setting(valve, "outlet", Unit.METRE_OF_WATER));
            case PRESSURE_SUSTAINING -> all.add(setting(valve, "inlet", Unit.METRE_OF_WATER));
            case PRESSURE_BREAKING -> all.add(setting(valve, "drop", Unit.METRE_OF_WATER));
            case FLOW_CONTROL -> all.add(setting(valve, "flow", Unit.LITRE_PER_SECOND));
            case THROTTLE -> all.add(setting(valve, "coefficient", Unit.NONE));
            case POSITIONAL -> all.add(setting(valve, "opening", Unit.PERCENT));
            case GENERAL_PURPOSE ->
                all.add(Property.choice(
                        "Valve.curve",
                        Fields.label(RamalPackage.Literals.VALVE__CURVE),
                        project::getCurves,
                        Curve::getId,
                        valve::getCurve,
                        valve::setCurve));
            case ISOLATION -> {}
        }
        return all;
    }

    private static Property setting(Valve valve, String name, Unit unit) {
        double factor = unit == Unit.LITRE_PER_SECOND ? unit.siFactor() : 1;
        return new Property(
                        valve.getKind() == ValveKind.PRESSURE_REDUCING ? "Valve.setting" : "Valve." + name,
                        MESSAGES.text("valve." + name),
                        Property.Kind.NUMBER,
                        () -> valve.getSetting() == null
                                ? ""
                                : Numbers.plain(valve.getSetting() / factor, Locale.getDefault()),
                        (words, reading) -> valve.setSetting(
                                words.isBlank()
                                        ? null
                                        : Attributes.checked(Fields.of(VALVE__SETTING), reading.number(words))
                                                * factor))
                .in(unit.symbol())
                .checked(() -> Fields.of(VALVE__SETTING).problem(valve));
    }
}
