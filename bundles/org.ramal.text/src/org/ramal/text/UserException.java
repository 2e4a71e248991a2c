package org.ramal.text;

/** A failure that the user can understand and mend. Its text names the place and the cause. */
public class UserException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text text;

    public UserException(Text text) {
        this(text, null);
    }

    public UserException(Text text, Throwable cause) {
        super(text.in(Languages.ENGLISH), cause);
        this.text = text;
    }

    public Text text() {
        return text;
    }
}
