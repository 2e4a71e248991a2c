package org.ramal.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses the language before the platform starts, since its registry is read in one. */
final class Language {
    private Language() {}

    /** From {@code --lang}, else the preference, else the system. A system that names no language gets Portuguese. */
    static Locale choose(String[] arguments, Folders folders) {
        String code = fromArguments(arguments).or(() -> fromPreference(folders)).orElseGet(Language::fromSystem);
        return "pt".equalsIgnoreCase(code) ? new Locale("pt", "BR") : Locale.US;
    }

    private static Optional<String> fromArguments(String[] arguments) {
        String code = null;
        for (int index = 0; index < arguments.length; index++) {
            if (arguments[index].startsWith("--lang=")) {
                code = arguments[index].substring("--lang=".length());
            } else if ("--lang".equals(arguments[index]) && index + 1 < arguments.length) {
                code = arguments[index + 1];
            }
        }
        return Optional.ofNullable(code);
    }

    private static Optional<String> fromPreference(Folders folders) {
        try {
            return Optional.of(Files.readString(folders.settings().resolve("language"))
                            .strip())
                    .filter(code -> !code.isEmpty());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static String fromSystem() {
        if (!System.getProperty("os.name").startsWith("Linux")) {
            return Locale.getDefault(Locale.Category.DISPLAY).getLanguage();
        }
        // The variables themselves, because Java says English for a locale that is not installed.
        for (String variable : List.of("RAMAL_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG")) {
            String value = System.getenv(variable);
            if (value != null && !value.isEmpty()) {
                return value.matches("(C|POSIX)(\\..*)?") ? "pt" : value.split("[_.]")[0];
            }
        }
        return "pt";
    }
}
