package org.ramal.report.general;

import java.util.Locale;
import org.ramal.text.Text;

/** The parts of the general report that a designer can leave out or add to, in their order. */
public enum Chapter {
    DATA_SHEET,
    PRESENTATION,
    PLACE,
    COMMUNITY,
    PARAMETERS,
    CONCEPT,
    CHOICE,
    SOURCE("units"),
    INTAKE("units"),
    MAIN("units"),
    TREATMENT("units"),
    STORAGE("units"),
    NETWORK("units"),
    CONNECTIONS("units"),
    OPERATION,
    CALCULATIONS,
    SPECIFICATIONS,
    BUDGET,
    SCHEDULE,
    BDI,
    QUANTITIES,
    STANDARDS,
    DRAWINGS,
    ANNEX_LIST("annexes"),
    WELL_TEST("annexes"),
    WATER_ANALYSIS("annexes"),
    OTHER_ANNEXES("annexes");

    /** The message key of the heading that it stands under; null at the top level. */
    final String group;

    Chapter() {
        this(null);
    }

    Chapter(String group) {
        this.group = group;
    }

    /** As the project file has it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text title() {
        return GeneralReport.MESSAGES.text("chapter." + key());
    }
}
