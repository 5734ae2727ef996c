/** Drawings as plain shapes in doubles, painted alike on the screen, in SVG and in PDF. */
package org.mizan.core.drawing;
