package org.ramal.core.key;

/** Names a solver's parameter. */
public record InputKey(String name) implements Key {}
