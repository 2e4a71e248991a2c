package org.ramal.launcher;

import java.nio.file.Path;

/** The user's own folders. Nothing is ever written to the installation. */
record Folders(Path settings, Path cache) {
    static Folders ofUser() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            Path home = Path.of(System.getProperty("user.home"));
            return new Folders(
                    fromEnvironment("APPDATA", home.resolve("AppData/Roaming")).resolve("Ramal"),
                    fromEnvironment("LOCALAPPDATA", home.resolve("AppData/Local"))
                            .resolve("Ramal"));
        }
        // Java takes the home from the password file, and ignores a HOME that the user has set.
        Path home = fromEnvironment("HOME", Path.of(System.getProperty("user.home")));
        if (system.startsWith("Mac")) {
            return new Folders(home.resolve("Library/Application Support/Ramal"), home.resolve("Library/Caches/Ramal"));
        }
        return new Folders(
                fromEnvironment("XDG_CONFIG_HOME", home.resolve(".config")).resolve("ramal"),
                fromEnvironment("XDG_CACHE_HOME", home.resolve(".cache")).resolve("ramal"));
    }

    private static Path fromEnvironment(String variable, Path otherwise) {
        String value = System.getenv(variable);
        return value == null || value.isBlank() || !Path.of(value).isAbsolute() ? otherwise : Path.of(value);
    }
}
