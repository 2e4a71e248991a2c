/** Reads and writes project files. */
package org.ramal.model.io;
