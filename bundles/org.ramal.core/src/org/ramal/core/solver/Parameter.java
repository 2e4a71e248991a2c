package org.ramal.core.solver;

import java.util.Optional;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/**
 * A setting that a solver declares. Its label is the message under its key, and an optional explanation the one under
 * {@code key.help}. Projects store it as text, so it survives where the solver is not installed.
 */
public abstract sealed class Parameter<T>
        permits NumberParameter, ChoiceParameter, FlagParameter, TextParameter, SeriesParameter {
    static final Messages MESSAGES = Messages.beside(Parameter.class);

    private final Messages messages;
    private final String key;
    private final T defaultValue;
    private boolean setting;

    Parameter(Messages messages, String key, T defaultValue) {
        this.messages = messages;
        this.key = key;
        this.defaultValue = defaultValue;
    }

    /**
     * Declares a parameter as one that steers the program, such as which sheets to print. Reports leave it out, and the designer's
     * checklist shows it. Call this last, on the finished parameter.
     */
    public static <P extends Parameter<?>> P setting(P parameter) {
        ((Parameter<?>) parameter).setting = true;
        return parameter;
    }

    /** Whether it steers the program and is no value of the design. Every yes-or-no switch does, and every list of pipes to choose from. */
    public boolean isSetting() {
        return setting || this instanceof FlagParameter || this instanceof SeriesParameter;
    }

    Messages messages() {
        return messages;
    }

    /** The stable name, as in {@code --set}. A number's key ends in its unit. */
    public String key() {
        return key;
    }

    public Text label() {
        return messages.text(key);
    }

    /** The explanation, or empty words. */
    public Text help() {
        return messages.optional(key + ".help");
    }

    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Reads the stored text. The exception's message starts with the label. */
    public abstract T parse(String stored) throws UserException;

    /** The text to store. */
    public abstract String store(T value);

    /** The value as users see it. */
    public abstract Text show(T value);
}
