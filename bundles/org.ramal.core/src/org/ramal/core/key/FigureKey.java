package org.ramal.core.key;

/** Names a figure among the results. */
public record FigureKey(String name) implements Key {}
