package org.ramal.edit.property;

import java.util.List;
import java.util.Locale;
import org.ramal.edit.Words;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** How to take a number such as {@code 1.834}, whose separator may be a decimal or a thousands one. */
public enum Reading {
    ASK,
    DECIMAL,
    THOUSANDS;

    /** The typed words mean either of two numbers, and the designer must say which. */
    public static final class Ambiguous extends UserException {
        private static final long serialVersionUID = 1L;

        private final double decimal;
        private final double thousands;

        Ambiguous(String typed, double decimal, double thousands) {
            super(Words.MESSAGES.text("number.ambiguous", typed, decimal, thousands));
            this.decimal = decimal;
            this.thousands = thousands;
        }

        public double decimal() {
            return decimal;
        }

        public double thousands() {
            return thousands;
        }
    }

    public double number(String typed) throws UserException {
        List<Double> readings = TypedNumber.readings(typed, Locale.getDefault());
        if (readings.isEmpty()) {
            throw Words.refusal("number.none", typed);
        }
        if (readings.size() > 1 && this == ASK) {
            throw new Ambiguous(typed.strip(), readings.get(0), readings.get(1));
        }
        return readings.get(this == THOUSANDS ? readings.size() - 1 : 0);
    }
}
