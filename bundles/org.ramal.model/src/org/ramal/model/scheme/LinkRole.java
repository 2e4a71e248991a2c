package org.ramal.model.scheme;

import java.util.Locale;

/** What a pipe or a valve is for. */
public enum LinkRole {
    /** It supplies houses, or leads to those that do. */
    NETWORK,
    /** It carries pumped water, and supplies nobody. */
    RISING_MAIN,
    /** It carries water down to a reservoir, and supplies nobody. */
    GRAVITY_MAIN,
    /** It only leads to a pump. */
    SUCTION,
    /** It joins reservoirs that stand at one level. */
    TIE;

    /** As results have it, such as {@code rising-main}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
