/** Finds what is installed, and takes a file through it to results. Only for Mizan's own bundles. */
package org.mizan.core.engine;
