package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.Locale;
import java.util.Optional;
import org.ramal.core.result.Figure;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Whole numbers with the noun that agrees with them. A noun is a message with a plural that ends in {@code .many}. */
final class Counts {
    private static final int MOST_SPELT = 10;

    private Counts() {}

    /** Such as "1.052 habitantes". */
    static Text of(double count, String noun) {
        return MESSAGES.text("count." + noun + (Math.round(count) == 1 ? "" : ".many"), Unit.COUNT.show(count));
    }

    static Optional<Text> of(Optional<Figure> count, String noun) {
        return count.filter(figure -> Math.round(figure.value()) > 0).map(figure -> of(figure.value(), noun));
    }

    /** Small numbers are written out, and in Portuguese the first two have a gender. */
    static Text spelt(int count, boolean feminine) {
        if (count < 1 || count > MOST_SPELT) {
            return Unit.COUNT.show(count);
        }
        return MESSAGES.text("number." + count + (feminine && count <= 2 ? ".feminine" : ""));
    }

    /** A span of time as a solver read it, whose unit is always a plural. */
    static Optional<Text> span(Optional<Text> shown, String noun) {
        return shown.map(
                words -> words.in(Locale.ROOT).matches("1(\\.0+)?\u00a0.*") ? MESSAGES.text("one." + noun) : words);
    }
}
