/** Draws a linkage as a textbook would, for the editor, the report and the exports. */
package org.mizan.linkage.figure;
