/** Cross-sections, with x to the right and y up, and the stresses that forces at a cut put on them. */
package org.mizan.strength.section;
