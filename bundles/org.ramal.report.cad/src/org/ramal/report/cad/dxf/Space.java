package org.ramal.report.cad.dxf;

import java.util.List;

/**
 * The model or a sheet of paper, with what is drawn on it.
 *
 * @param block the name of the block that holds it
 * @param owner the handle of that block's record
 * @param layout the handle of its layout
 */
record Space(String title, String block, String owner, String layout, List<Placed> boards) {}
