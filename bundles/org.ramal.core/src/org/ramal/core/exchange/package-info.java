/** The contracts of the {@code org.ramal.core.importers} and {@code org.ramal.core.exporters} extension points. */
package org.ramal.core.exchange;
