package org.ramal.core.key;

/** The comparison of a system's scenarios, which follows the results of its base design. */
public final class ScenarioKeys {
    public static final TableKey FINDINGS = new TableKey("scenarios.findings");
    public static final TableKey PRESSURES = new TableKey("scenarios.pressures");
    public static final TableKey SIZES = new TableKey("scenarios.sizes");
    public static final TableKey SUMMARY = new TableKey("scenarios.summary");

    private ScenarioKeys() {}
}
