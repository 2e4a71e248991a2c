/** Formulas that are parsed once, then both evaluated and printed, so that the two cannot disagree. */
package org.ramal.core.formula;
