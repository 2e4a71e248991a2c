package org.ramal.core.key;

/** The name of something that a solver gives or reads. Its type says what it names, so the compiler finds a wrong one. */
public sealed interface Key permits FigureKey, TableKey, InputKey, PartKey, ElementKey {
    /** As project files and scripts have it. */
    String name();

    default String topic() {
        return topicOf(name());
    }

    /** The part of a name before its first dot. */
    static String topicOf(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
