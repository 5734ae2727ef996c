/** Model files as text with a located tree, and safe reading and writing. Only for Mizan's own bundles. */
package org.mizan.core.file;
