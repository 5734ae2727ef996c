package org.mizan.linkage.model;

import org.mizan.core.geometry.Vec2;

/** A place on a link, in that link's own coordinates. */
public record Place(int link, Vec2 local) {}
