/** The working of beams, bars and shafts, as a textbook sets it out. */
package org.mizan.strength.working;
