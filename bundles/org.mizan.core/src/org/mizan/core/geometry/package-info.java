/** Plane geometry in doubles. */
package org.mizan.core.geometry;
