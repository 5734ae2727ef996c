/** The forces at an instant as results, for solving, sweeping and simulating alike. */
package org.mizan.statics.results;
