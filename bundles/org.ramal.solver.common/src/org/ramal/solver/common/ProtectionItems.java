package org.ramal.solver.common;

/** The keys under which a main's protection is listed and quoted, so that a quote also steers its choice. */
public final class ProtectionItems {
    public static final String NON_SLAM_VALVE = "surge-non-slam-valve";

    private ProtectionItems() {}

    /** A vessel of this whole volume. */
    public static String vessel(double litres) {
        return "surge-vessel:total-" + Math.round(litres);
    }
}
