package org.ramal.core.solver;

import org.ramal.text.Messages;
import org.ramal.text.Text;

/** Free text. */
public final class TextParameter extends Parameter<String> {
    /** @param defaultValue null for none */
    public TextParameter(Messages messages, String key, String defaultValue) {
        super(messages, key, defaultValue);
    }

    @Override
    public String parse(String stored) {
        return stored;
    }

    @Override
    public String store(String value) {
        return value;
    }

    @Override
    public Text show(String value) {
        return Text.of(value);
    }
}
