/** Puts drawings on the screen. */
package org.mizan.ui.internal.canvas;
