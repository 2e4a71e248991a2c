package org.ramal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Named messages from {@code messages.properties} (English) and {@code messages_pt.properties}, both UTF-8, beside a
 * class. <code>{0}</code>, <code>{1}</code> stand for the arguments; nothing else is special, apostrophes included.
 */
public final class Messages {
    private static final ClassValue<Messages> BY_ANCHOR = new ClassValue<>() {
        @Override
        protected Messages computeValue(Class<?> anchor) {
            return new Messages(anchor);
        }
    };

    static final Messages OWN = beside(Messages.class);

    private final Class<?> anchor;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    private Messages(Class<?> anchor) {
        this.anchor = anchor;
    }

    public static Messages beside(Class<?> anchor) {
        return BY_ANCHOR.get(anchor);
    }

    /**
     * The message for a key. An argument may be a {@link Text}, a number, which gets the language's separators, or
     * anything else, which is printed as it is. A key that no file has shows as {@code !key!}.
     */
    public Text text(String key, Object... arguments) {
        return locale -> fill(template(key, locale), arguments, locale);
    }

    /** The message in the language of the running program. */
    public String get(String key, Object... arguments) {
        return text(key, arguments).in(Locale.getDefault());
    }

    /** The message for a key that may be absent, or empty words. */
    public Text optional(String key) {
        return locale -> lookUp(key, locale).orElse("");
    }

    private String template(String key, Locale locale) {
        return lookUp(key, locale).orElseGet(() -> "!" + key + "!");
    }

    private Optional<String> lookUp(String key, Locale locale) {
        boolean portuguese = Languages.isPortuguese(locale);
        return Optional.ofNullable(file(portuguese).getProperty(key))
                .or(() -> Optional.ofNullable(file(!portuguese).getProperty(key)));
    }

    private Properties file(boolean portuguese) {
        return files.computeIfAbsent(portuguese ? "messages_pt.properties" : "messages.properties", this::read);
    }

    private Properties read(String name) {
        Properties properties = new Properties();
        try (InputStream stream = anchor.getResourceAsStream(name)) {
            if (stream != null) {
                properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return properties;
    }

    /** One pass, so that braces in a user's text are never taken for a placeholder. */
    private static String fill(String template, Object[] arguments, Locale locale) {
        StringBuilder filled = new StringBuilder();
        for (int at = 0; at < template.length(); at++) {
            boolean braces = template.charAt(at) == '{' && at + 2 < template.length() && template.charAt(at + 2) == '}';
            int index = braces ? Character.digit(template.charAt(at + 1), 10) : -1;
            if (index >= 0 && index < arguments.length) {
                filled.append(show(arguments[index], locale));
                at += 2;
            } else {
                filled.append(template.charAt(at));
            }
        }
        return filled.toString();
    }

    private static String show(Object argument, Locale locale) {
        if (argument instanceof Text text) {
            return text.in(locale);
        }
        if (argument instanceof Double number) {
            return Numbers.plain(number, locale);
        }
        return String.valueOf(argument);
    }
}
