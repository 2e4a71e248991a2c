package org.eclipse.jface.util;

import java.util.Objects;

/** The checks that GEF 3.2 calls, which JFace no longer has. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(Object object) {
        Objects.requireNonNull(object);
    }

    public static void isNotNull(Object object, String message) {
        Objects.requireNonNull(object, message);
    }

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        if (!condition) {
            throw new IllegalStateException(message);
        }
        return true;
    }
}
