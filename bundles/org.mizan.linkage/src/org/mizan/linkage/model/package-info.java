/**
 * The immutable model of a planar mechanism. Links are referred to by their index in the linkage, where 0 is the frame.
 * A place on a link is in that link's own coordinates. Everything is in SI.
 */
package org.mizan.linkage.model;
