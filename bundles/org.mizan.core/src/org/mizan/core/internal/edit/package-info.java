/** Changes to a model file, made as splices in its text so that everything else stays as it was typed. */
package org.mizan.core.internal.edit;
