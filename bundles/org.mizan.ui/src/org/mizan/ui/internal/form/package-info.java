/** The editor of every model type that has no drawing page: a form made from its declared inputs, beside its sketch. */
package org.mizan.ui.internal.form;
