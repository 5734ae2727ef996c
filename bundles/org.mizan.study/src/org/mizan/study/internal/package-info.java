/** Design studies of any type of model. Only for Mizan's own bundles. */
package org.mizan.study.internal;
