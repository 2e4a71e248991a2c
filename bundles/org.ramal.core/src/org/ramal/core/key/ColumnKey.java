package org.ramal.core.key;

/** Names a column, which means the same in every table that has it. */
public record ColumnKey(String name) {}
