/** The strength of a linkage's links and pins over its cycle. It uses only what any plug-in can. */
package org.mizan.sizing.internal;
