/** The motion of a linkage as results, and what the analyses of linkages have in common. */
package org.mizan.linkage.results;
