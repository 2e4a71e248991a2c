package org.ramal.io.dxf;

import java.util.List;
import org.ramal.io.Feature;

/**
 * A block where it was inserted, or one cell of its array.
 *
 * @param mark the point of insertion
 * @param parts the lines and points that the block itself draws
 */
record BlockCopy(String name, String layer, Feature mark, List<Part> parts, List<BlockCopy> inner) {
    /** A line or point, on the layer where it shows. */
    record Part(String layer, Feature feature) {}
}
