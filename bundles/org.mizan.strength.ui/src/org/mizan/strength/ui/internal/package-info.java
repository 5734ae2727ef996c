/** The graphical editor of beams, bars and shafts. */
package org.mizan.strength.ui.internal;
