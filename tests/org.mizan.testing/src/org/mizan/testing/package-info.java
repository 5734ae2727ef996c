/** Solves model files in tests, and holds what every model plug-in must pass. */
package org.mizan.testing;
