/** The document model that every report format renders, and the contract of {@code org.ramal.core.reports}. */
package org.ramal.core.document;
