package org.ramal.core.key;

/** Names a table among the results. */
public record TableKey(String name) implements Key {}
