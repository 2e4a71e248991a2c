/** Words, numbers and units as users see them, in Portuguese and English. */
package org.ramal.text;
