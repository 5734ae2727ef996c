/** What all strength calculations share: they check a design, or find the one value in it that is given as "find". */
package org.mizan.strength.design;
