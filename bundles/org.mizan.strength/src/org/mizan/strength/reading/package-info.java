/** Reads beams, bars and shafts from their files. */
package org.mizan.strength.reading;
