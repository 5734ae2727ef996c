/** The keys of a linkage file, and the reading of them into the model. */
package org.mizan.linkage.reading;
