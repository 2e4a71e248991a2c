package org.ramal.core.key;

/** Names a part of a solver's printed output, which a report may place by itself. */
public record PartKey(String name) implements Key {}
