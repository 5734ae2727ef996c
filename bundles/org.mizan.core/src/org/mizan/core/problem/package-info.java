/** What is wrong with a model, where, and what to do about it. */
package org.mizan.core.problem;
