package org.mizan.core.input.specimen;

/** Marks the package of the messages that the tests of inputs use. */
public interface Specimen {}
