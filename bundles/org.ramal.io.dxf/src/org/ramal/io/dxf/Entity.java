package org.ramal.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ramal.text.UserException;

/** An entity's groups as the file has them, in order, and the vertices or attributes that follow it. */
final class Entity {
    private static final int LONGEST_DEFINITION = 100_000;

    final String type;
    final int position;
    final List<Entity> parts = new ArrayList<>(0);
    String layer = "0";
    String name = "";

    /** A text's words, the file of an external block, a block record's handle, or the system of a GEODATA. */
    String text = "";

    /** The handle of the block record that holds it. */
    String owner = "";

    boolean onLayout;
    int[] codes = new int[8];
    double[] values = new double[8];
    int size;

    private Entity(String type, int position) {
        this.type = type;
        this.position = position;
    }

    /** Reads from the entity's own 0 group up to the next, where it leaves the reader; null when the file ends first. */
    static Entity read(GroupCodeReader groups) throws UserException {
        Entity entity = new Entity(groups.text().toUpperCase(Locale.ROOT), groups.position());
        boolean listed = false;
        boolean embedded = false;
        while (groups.next()) {
            int code = groups.code();
            if (code == 0) {
                return entity;
            }
            // What follows 101 repeats the codes of the entity with other meanings.
            embedded |= code == 101;
            // A list between two 102 groups names other objects than the owner.
            listed = code == 102 ? groups.text().startsWith("{") : listed;
            if (code == 330 && !listed && entity.owner.isEmpty()) {
                entity.owner = groups.text();
            } else if (!embedded) {
                entity.take(code, groups);
            }
        }
        return null;
    }

    private void take(int code, GroupCodeReader groups) throws UserException {
        if (code == 8) {
            layer = groups.text();
        } else if (code == 2) {
            name = groups.text();
        } else if (code == 410) {
            onLayout |= !"Model".equalsIgnoreCase(groups.text());
        } else if (code == 5 && "BLOCK_RECORD".equals(type)) {
            text = groups.text();
        } else if ("GEODATA".equals(type) && (code == 301 || code == 303)) {
            text += text.length() < LONGEST_DEFINITION ? groups.text() : "";
        } else if ((code == 1 || code == 3 && "MTEXT".equals(type)) && text.length() < 2000) {
            text += groups.text();
        } else if (code >= 10 && code < 80 || code >= 210 && code <= 230 || code == 90 && "GEODATA".equals(type)) {
            if (size == codes.length) {
                codes = Arrays.copyOf(codes, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            codes[size] = code;
            values[size++] = groups.number();
        }
    }

    /** A copy of its block, where the block was drawn. */
    Entity asInsert() {
        Entity insert = new Entity("INSERT", position);
        insert.name = name;
        return insert;
    }

    double get(int code, double absent) {
        for (int index = 0; index < size; index++) {
            if (codes[index] == code) {
                return values[index];
            }
        }
        return absent;
    }

    double[] all(int code) {
        return IntStream.range(0, size)
                .filter(index -> codes[index] == code)
                .mapToDouble(index -> values[index])
                .toArray();
    }

    /** The point whose x has this code. */
    double[] point(int code) {
        return new double[] {get(code, 0), get(code + 10, 0), get(code + 20, 0)};
    }

    /** As are the states of a dynamic block that are not the chosen one. */
    boolean isInvisible() {
        return get(60, 0) != 0 || "ATTRIB".equals(type) && flag(1);
    }

    boolean flag(int bit) {
        return ((int) get(70, 0) & bit) != 0;
    }
}
