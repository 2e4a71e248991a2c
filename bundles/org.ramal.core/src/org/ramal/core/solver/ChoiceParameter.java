package org.ramal.core.solver;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** One of an enum's constants, stored in lower case with hyphens and labelled by the message {@code key.stored}. */
public final class ChoiceParameter<E extends Enum<E>> extends Parameter<E> {
    private final List<E> choices;

    public ChoiceParameter(Messages messages, String key, E defaultValue) {
        super(messages, key, defaultValue);
        choices = List.of(defaultValue.getDeclaringClass().getEnumConstants());
    }

    public List<E> choices() {
        return choices;
    }

    @Override
    public E parse(String stored) throws UserException {
        for (E choice : choices) {
            if (store(choice).equals(stored.strip())) {
                return choice;
            }
        }
        String allowed = choices.stream().map(this::store).collect(Collectors.joining(", "));
        throw new UserException(MESSAGES.text("parameter.not-a-choice", label(), stored, allowed));
    }

    @Override
    public String store(E value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Text show(E value) {
        return messages().text(key() + "." + store(value));
    }
}
