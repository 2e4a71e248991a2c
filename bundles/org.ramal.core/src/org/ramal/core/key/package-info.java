/** Typed keys of results and parameters, with a constant for each one that is read outside its solver. */
package org.ramal.core.key;
