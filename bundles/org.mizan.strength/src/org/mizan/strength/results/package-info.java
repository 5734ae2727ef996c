/** The results, checks and warnings of beams, bars and shafts, and their model types. */
package org.mizan.strength.results;
