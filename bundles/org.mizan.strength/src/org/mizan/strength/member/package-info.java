/**
 * Straight members, solved exactly. x runs to the right and y up. Sagging moment, tension and upward deflection are
 * positive, and shear is dM/dx. Nothing here needs a model file.
 */
package org.mizan.strength.member;
