package org.mizan.core.drawing;

/** Shapes in painting order, in points from the top left corner, with y downwards. */
public record Drawing(double width, double height) {}
