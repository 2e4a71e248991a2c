package org.ramal.report.cad.profile;

import org.ramal.report.cad.Board;

/** A line of a chart. Its name is that of its message in the legend. */
record Curve(String name, Board.Pen pen, Levels levels) {}
