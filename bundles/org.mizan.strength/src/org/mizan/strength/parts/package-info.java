/** The calculations that are not along a member: sections, columns, fasteners and the tensile test. */
package org.mizan.strength.parts;
