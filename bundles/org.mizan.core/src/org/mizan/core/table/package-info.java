/** Results set out as tables for people and as columns for programs. Only Mizan's own bundles may use it. */
package org.mizan.core.table;
