package org.mizan.strength.member;

import org.mizan.strength.section.Measure;

/** A plane of bending. The horizontal one is taken as a second beam, whose "up" is the section's x axis. */
public enum Plane {
    VERTICAL(Action.FORCE, Action.COUPLE, Measure.IX),
    HORIZONTAL(Action.SIDE_FORCE, Action.SIDE_COUPLE, Measure.IY);

    private final Action force;
    private final Action couple;
    private final Measure inertia;

    Plane(Action force, Action couple, Measure inertia) {
        this.force = force;
        this.couple = couple;
        this.inertia = inertia;
    }

    public Action force() {
        return force;
    }

    public Action couple() {
        return couple;
    }

    public Measure inertia() {
        return inertia;
    }

    public double settlement(Support support) {
        return this == VERTICAL ? support.settlement() : 0;
    }
}
