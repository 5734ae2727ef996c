package org.mizan.statics.internal.sheet;

import org.mizan.linkage.model.Linkage;

/** The angle of a link, or the travel along a joint, with its rates. */
record Variable(boolean turns, int index) {
    static final Variable FRAME = new Variable(true, Linkage.FRAME);

    static Variable travel(int joint) {
        return new Variable(false, joint);
    }
}
