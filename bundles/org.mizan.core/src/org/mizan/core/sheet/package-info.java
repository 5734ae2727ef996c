/** The calculation sheet: the working of a problem, made of the very expressions that gave its numbers. */
package org.mizan.core.sheet;
