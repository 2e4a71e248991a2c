package org.ramal.core.solver;

import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Yes or no, stored as {@code true} or {@code false}. */
public final class FlagParameter extends Parameter<Boolean> {
    public FlagParameter(Messages messages, String key, boolean defaultValue) {
        super(messages, key, defaultValue);
    }

    @Override
    public Boolean parse(String stored) throws UserException {
        return switch (stored.strip()) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new UserException(MESSAGES.text("parameter.not-a-choice", label(), stored, "true, false"));
        };
    }

    @Override
    public String store(Boolean value) {
        return value.toString();
    }

    @Override
    public Text show(Boolean value) {
        return MESSAGES.text(value ? "yes" : "no");
    }
}
