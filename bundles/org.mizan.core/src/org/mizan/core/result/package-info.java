/** Results as a typed tree, from which JSON, CSV, tables and charts are all made. */
package org.mizan.core.result;
